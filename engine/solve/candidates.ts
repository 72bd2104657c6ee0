/** Candidates for one equation in one unknown: the methods, in the order in which they are tried. */

import { zeroTest } from '../algebra/zero.ts';
import { orUndefined } from '../evaluate/index.ts';
import {
  baseOf,
  type Context,
  dependsOn,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  integer,
  isCall,
  isNegative,
  type SymbolExpr,
  some,
  ZERO,
} from '../expr/index.ts';
import { eq } from '../functions/index.ts';
import { allResults } from '../number/lists.ts';
import {
  byFactoring,
  eliminateRadical,
  inOneKernel,
  inOneSubexpression,
  linearRadical,
  rationalEquation,
} from './algebraic.ts';
import { byCases } from './cases.ts';
import { bySplittingLogarithms, exponentialEquation, logarithmicEquation } from './exponential.ts';
import { isolateUnknown } from './invert.ts';
import { type Candidates, type Method, recorded, type Search } from './search.ts';
import { equalWaves, inverseTrigonometricEquation, trigonometricEquation } from './trigonometric.ts';

const DEEPEST = 24;
/** Equations tried in one search. It bounds the work on a hopeless one, the same on every machine. */
const MOST_EQUATIONS = 400;
/** A negative base has real powers only at whole exponents, which no logarithm finds. */
const WHOLE_NUMBERS = [-4, -3, -2, -1, 1, 2, 3, 4];

/** The factors of a product that can vanish. */
export function vanishingFactors(f: Expr, x: SymbolExpr, { assumptions }: Context): Expr[] {
  const canVanish = (factor: Expr) =>
    dependsOn(baseOf(factor), x) && !isCall(factor, 'exp') && !isNegative(exponentOf(factor), assumptions);
  return factorsOf(f).filter(canVanish).map(baseOf);
}

const zeroProduct: Method = (f, search) => {
  if (f.kind !== 'product' && f.kind !== 'power') return undefined;
  const factors = vanishingFactors(f, search.x, search.context);
  const solveAll = () => allResults(factors, (factor) => search.solve(factor));
  return factors.length === 1
    ? solveAll()
    : recorded(search, () => ({ rule: 'solve.zero-product', before: eq(f, ZERO) }), solveAll);
};

const METHODS: readonly Method[] = [
  zeroProduct,
  rationalEquation,
  isolateUnknown,
  byCases,
  equalWaves,
  inOneKernel,
  trigonometricEquation,
  byFactoring,
  linearRadical,
  exponentialEquation,
  logarithmicEquation,
  eliminateRadical,
  inverseTrigonometricEquation,
  inOneSubexpression,
  bySplittingLogarithms,
];

export type SearchSettings = Pick<Search, 'context' | 'maxDegree' | 'turns' | 'coversTurn'>;

/** Values that include every solution of f = 0. Undefined if no method finishes, or if f vanishes on a whole range. */
export function candidatesFor(f: Expr, x: SymbolExpr, settings: SearchSettings): Candidates {
  const { context } = settings;
  let tried = 0;
  const solve = (g: Expr, variable: SymbolExpr, open: readonly Expr[]): Candidates => {
    context.budget.tick(10);
    if (!dependsOn(g, variable)) return zeroTest(g, context) === 'nonzero' ? [] : undefined;
    if (open.length > DEEPEST || ++tried > MOST_EQUATIONS || open.some((outer) => equal(outer, g)))
      return undefined;
    const search: Search = {
      ...settings,
      x: variable,
      solve: (h, inner = variable) => solve(h, inner, [...open, g]),
    };
    for (const method of METHODS) {
      const found = orUndefined(() => method(g, search));
      if (found) return found;
    }
    return undefined;
  };
  const found = solve(f, x, []);
  const hasTower = some(
    f,
    (node) => node.kind === 'power' && dependsOn(node.base, x) && dependsOn(node.exponent, x),
  );
  return found && hasTower ? [...found, ...WHOLE_NUMBERS.map(integer)] : found;
}
