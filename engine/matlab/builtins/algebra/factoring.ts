/** Factors and partial fractions. */
import {
  type FactorList,
  factor,
  factorList,
  involves,
  partialFractionForm,
  primeFactorList,
} from '../../../algebra/index.ts';
import { type Expr, integer, isOne, pow, product, reciprocal, released } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { checkLimit } from '../../../number/limits.ts';
import {
  anySymbolic,
  type Builtin,
  builtin,
  isScalar,
  type Run,
  splitOptions,
  symRow,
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

const runFactor: Run = (args, runtime) => {
  const { positional } = splitOptions(args, ['FactorMode']);
  const [value, given, extra] = positional;
  if (extra) throw new MathError("factor takes an expression, its variables, and the option 'FactorMode'.");
  const { context, dialect } = runtime;
  const variables = given && asKernels(given, runtime);
  if (!dialect.factorReturnsVector || !isScalar(value))
    return mapSides(value, runtime, (e) => factor(e, context));
  const e = released(asExpr(value, runtime));
  return symRow(
    asVector(e.kind === 'rational' ? primeFactorList(e, context) : factorList(e, context), variables),
  );
};

const runPartfrac: Run = (args, runtime) => {
  const { positional } = splitOptions(args, ['FactorMode']);
  const [value, given, extra] = positional;
  if (extra) throw new MathError("partfrac takes an expression, its variable, and the option 'FactorMode'.");
  const x = variableFor(given, value, runtime);
  return mapSides(value, runtime, (e) => partialFractionForm(e, x, runtime.context));
};

export const factoring: readonly Builtin[] = [
  builtin('factor', [1, 4], runFactor, { accepts: anySymbolic }),
  builtin('partfrac', [1, 4], runPartfrac),
];
