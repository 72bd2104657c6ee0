/** The numbers and polynomials of Bernoulli and Euler. */
import { type Expr, fromRational, HALF, integer, mul, ONE, pow, sub, sum } from '../../expr/index.ts';
import { Budget } from '../../number/budget.ts';
import { MathError } from '../../number/errors.ts';
import { binomial } from '../../number/integer.ts';
import { range } from '../../number/lists.ts';
import * as Q from '../../number/rational.ts';
import type { NumericFunction } from '../../number/types.ts';
import { bernoulliNumber } from '../../special/bernoulli.ts';
import * as numeric from '../../special/zeta.ts';
import { type Builder, define } from '../define.ts';
import { asCount, awaitsNumericValue, indexed } from './common.ts';

/** The polynomial with p' = n*p[n - 1] whose values at zero are given (an Appell sequence). */
function appell(n: number, atZero: (k: number) => Q.Rational, x: Expr): Expr {
  const term = (k: number) =>
    mul(fromRational(Q.multiply(Q.of(binomial(BigInt(n), BigInt(k))), atZero(k))), pow(x, integer(n - k)));
  return sum(range(n + 1).map(term));
}

const bernoulliAtZero = (k: number) => bernoulliNumber(k, new Budget());
const eulerAtZero = (k: number) => Q.multiply(Q.of(2n - (4n << BigInt(k)), k + 1), bernoulliAtZero(k + 1));

function defineSequence(
  name: string,
  atZero: (k: number) => Q.Rational,
  number: (n: number) => Expr,
  numericForm: NumericFunction,
): Builder {
  const letter = name[0].toUpperCase();
  const sequence: Builder = define({
    name,
    arity: [1, 2],
    exact: ([index, x]) => {
      if (index.kind === 'rational' && (index.den !== 1n || index.num < 0n)) {
        throw new MathError(`The index of ${name} must be a nonnegative integer.`);
      }
      const n = asCount(index);
      if (n === undefined || (x && awaitsNumericValue([x]))) return undefined;
      return x ? appell(n, atZero, x) : number(n);
    },
    derivative: ([n, x], index) => (index === 1 ? mul(n, sequence(sub(n, ONE), x)) : undefined),
    numeric: numericForm,
    latex: (args, printer) =>
      args.length > 1 ? indexed(letter)(args, printer) : `${letter}_{${printer.print(args[0])}}`,
  });
  return sequence;
}

export const bernoulli = defineSequence(
  'bernoulli',
  bernoulliAtZero,
  (n) => fromRational(bernoulliAtZero(n)),
  numeric.bernoulli,
);
export const euler = defineSequence(
  'euler',
  eulerAtZero,
  (n) => mul(integer(1n << BigInt(n)), appell(n, eulerAtZero, HALF)),
  numeric.euler,
);
