/** The whole library, by topic. The guide's index of MuPAD is made from this list. */

import {
  CATALAN,
  EULER_GAMMA,
  type Expr,
  FALSE,
  I,
  INFINITY,
  integer,
  NAN,
  ONE,
  PI,
  symbol,
  TRUE,
} from '../../expr/index.ts';
import { domain, exp } from '../../functions/index.ts';
import type { Entry, Library } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { MAPLE_HELPERS } from '../maple/helpers.ts';
import { colorNamed } from '../plot/attributes.ts';
import { stringOf } from '../values/containers.ts';
import { intersection, intervalOf } from '../values/sets.ts';
import { ALGEBRA } from './algebra.ts';
import { ASSUMPTIONS } from './assumptions.ts';
import { CALCULUS } from './calculus.ts';
import { EVALUATION } from './evaluation.ts';
import { FUNCTIONS } from './functions.ts';
import { GENERATE } from './generate.ts';
import { GRAPHICS } from './graphics.ts';
import { LINEAR_ALGEBRA } from './linalg.ts';
import { LISTS } from './lists.ts';
import { MATRICES } from './matrices.ts';
import { NUMBERS } from './numbers.ts';
import { NUMERIC } from './numeric.ts';
import { NUMERIC_ODES } from './numeric-ode.ts';
import { OPERATORS } from './operators.ts';
import { POLYNOMIALS } from './polynomials.ts';
import { SOLVING } from './solve.ts';
import { STATISTICS } from './statistics.ts';
import { TEXT } from './text.ts';
import { TRANSFORMS } from './transforms.ts';
import { TYPES } from './types.ts';
import { UNITS, unitNamed } from './units.ts';

export const TOPICS: Readonly<Record<string, readonly Entry[]>> = {
  Evaluation: EVALUATION,
  'Lists, sets and tables': LISTS,
  Types: TYPES,
  'Strings, printing and files': TEXT,
  Assumptions: ASSUMPTIONS,
  Algebra: ALGEBRA,
  Polynomials: POLYNOMIALS,
  Calculus: CALCULUS,
  Equations: SOLVING,
  Transforms: TRANSFORMS,
  Matrices: MATRICES,
  'Linear algebra': LINEAR_ALGEBRA,
  'Whole numbers': NUMBERS,
  'Numeric methods': [...NUMERIC, ...NUMERIC_ODES],
  Statistics: STATISTICS,
  Units: UNITS,
  'Generating code': GENERATE,
  Plots: GRAPHICS,
  'Mathematical functions': FUNCTIONS,
  Operators: OPERATORS,
};

const ENTRIES = new Map(
  [...Object.values(TOPICS), MAPLE_HELPERS].flatMap((entries) =>
    entries.map((each) => [each.name, each] as const),
  ),
);

export const CONSTANTS: ReadonlyMap<string, Expr> = new Map(
  Object.entries({
    PI,
    I,
    E: exp(ONE),
    EULER: EULER_GAMMA,
    CATALAN,
    infinity: INFINITY,
    undefined: NAN,
    TRUE,
    FALSE,
    Z_: domain('integer'),
    Q_: domain('rational'),
    R_: domain('real'),
    C_: domain('complex'),
    N_: intersection(
      intervalOf({ low: ONE, high: INFINITY, includesLow: true, includesHigh: false }),
      domain('integer'),
    ),
    ORDER: integer(6),
    NOTEBOOKPATH: stringOf(''),
    NOTEBOOKFILE: stringOf(''),
  }),
);

function constant(name: string, machine: Machine): Expr | undefined {
  if (name === 'DIGITS') return integer(machine.digits);
  if (name === 'procname') return machine.frame && symbol(machine.frame.name);
  if (name.startsWith('Symbol::') && !ENTRIES.has(name)) return symbol(`&${name.slice('Symbol::'.length)};`);
  if (name.startsWith('unit::') && !ENTRIES.has(name)) return unitNamed(name, machine);
  if (name.startsWith('RGB::')) return colorNamed(name.slice('RGB::'.length));
  return CONSTANTS.get(name);
}

export const LIBRARY: Library = {
  entries: ENTRIES,
  constant,
  prefixes: new Set(['RGB', ...[...ENTRIES.keys()].flatMap((name) => name.split('::').slice(0, -1))]),
};
