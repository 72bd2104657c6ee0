/** Factors and partial fractions. */

import { factorListIn, partialFractionFormIn } from '../../../algebra/factor-modes.ts';
import {
  type FactorList,
  factorList,
  fromFactorList,
  involves,
  partialFractionForm,
  primeFactorList,
} from '../../../algebra/index.ts';
import {
  defaultVariable,
  type Expr,
  integer,
  isOne,
  pow,
  product,
  reciprocal,
  released,
} from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { checkLimit } from '../../../number/limits.ts';
import {
  anySymbolic,
  asChoice,
  type Builtin,
  builtin,
  isScalar,
  type Run,
  splitOptions,
  symRow,
  type Value,
} from '../../api/index.ts';
import { asExpr } from '../symbolic/arguments.ts';
import { asKernels, mapSides, variableFor } from './entries.ts';

/** Each factor as often as it divides. All that is free of the variables, if any are given, comes first as one. */
function asVector({ coefficient, factors }: FactorList, variables: readonly Expr[] | undefined): Expr[] {
  const isListed = (part: Expr) => variables?.some((x) => involves(part, x)) ?? true;
  const powers = factors
    .filter((entry) => !isListed(entry.factor))
    .map((entry) => pow(entry.factor, integer(entry.multiplicity)));
  const constant = product([coefficient, ...powers]);
  const listed = factors
    .filter((entry) => isListed(entry.factor))
    .sort((a, b) => Math.sign(b.multiplicity) - Math.sign(a.multiplicity));
  checkLimit(
    'symbolicEntries',
    listed.reduce((total, entry) => total + Math.abs(entry.multiplicity), 0),
  );
  const repeated = listed.flatMap(({ factor: part, multiplicity }) =>
    new Array<Expr>(Math.abs(multiplicity)).fill(multiplicity > 0 ? part : reciprocal(part)),
  );
  return isOne(constant) && repeated.length > 0 ? repeated : [constant, ...repeated];
}

/** Reads (f, variables, 'FactorMode', mode). The rational mode, which is the default, gives no `mode`. */
function readArguments(name: string, args: readonly Value[]) {
  const { positional, options } = splitOptions(args, ['FactorMode']);
  const [value, given, extra] = positional;
  if (extra) throw new MathError(`${name} takes an expression, its variable, and the option 'FactorMode'.`);
  const mode =
    options.FactorMode &&
    asChoice(options.FactorMode, ['rational', 'real', 'complex', 'full'], "'FactorMode'");
  return { value, given, mode: mode === 'rational' ? undefined : mode };
}

const runFactor: Run = (args, runtime) => {
  const { value, given, mode } = readArguments('factor', args);
  const { context, dialect } = runtime;
  const variables = given && asKernels(given, runtime);
  const listOf = (e: Expr) => {
    if (e.kind === 'rational') return primeFactorList(e, context);
    return mode ? factorListIn(mode, e, defaultVariable(variables ?? [e]), context) : factorList(e, context);
  };
  if (dialect.factorReturnsVector && isScalar(value))
    return symRow(asVector(listOf(released(asExpr(value, runtime))), variables));
  return mapSides(value, runtime, (e) => fromFactorList(listOf(released(e))));
};

const runPartfrac: Run = (args, runtime) => {
  const { value, given, mode } = readArguments('partfrac', args);
  const x = variableFor(given, value, runtime);
  if (!mode) return mapSides(value, runtime, (e) => partialFractionForm(e, x, runtime.context));
  if (x.kind !== 'symbol') throw new MathError("With 'FactorMode', the variable must be a symbol.");
  return mapSides(value, runtime, (e) => partialFractionFormIn(mode, e, x, runtime.context));
};

export const factoring: readonly Builtin[] = [
  builtin('factor', [1, 4], runFactor, { accepts: anySymbolic }),
  builtin('partfrac', [1, 4], runPartfrac),
];
