/** From a polynomial back to an expression. */
import {
  type Expr,
  Flag,
  integer,
  isInert,
  type NumberExpr,
  pow,
  presortedProduct,
  presortedSum,
  product,
  rational,
  sum,
  toFloat,
  walk,
} from '../../expr/index.ts';
import type { Budget } from '../../number/budget.ts';
import type { Poly } from '../../poly/polynomial.ts';

/** The most digits of any float in the expressions, or 0 if they are exact. */
export function floatDigits(expressions: readonly Expr[]): number {
  let digits = 0;
  for (const e of expressions) {
    walk(e, (node) => {
      if (node.kind === 'float') digits = Math.max(digits, node.digits);
      return (
        (node.flags & Flag.float) !== 0 &&
        node.kind !== 'call' &&
        (node.kind !== 'power' || node.exponent.kind === 'rational')
      );
    });
  }
  return digits;
}

/**
 * A function that writes f/divisor as a sum, with the kernels, which are in canonical order, for its variables.
 * Unless `digits` is 0 the coefficients are rounded to floats.
 */
export function sumBuilder(
  kernels: readonly Expr[],
  digits: number,
  budget: Budget,
): (f: Poly, divisor?: bigint) => Expr {
  const powers = kernels.map((): Expr[] => []);
  const inert = kernels.map(isInert);
  const coefficientOf = (numerator: bigint, divisor: bigint, isAlone: boolean): NumberExpr => {
    const exact = divisor === 1n ? integer(numerator) : rational(numerator, divisor);
    return digits === 0 || (!isAlone && exact.den === 1n && exact.num ** 2n === 1n)
      ? exact
      : toFloat(exact, digits);
  };
  return (f, divisor = 1n) => {
    let isSorted = true;
    const terms = f.map(({ monomial, coefficient }) => {
      budget.tick();
      const factors: Expr[] = [];
      let isPlain = true;
      for (let v = 0; v < monomial.length; v++) {
        if (monomial[v] === 0) continue;
        powers[v][monomial[v]] ??= pow(kernels[v], integer(monomial[v]));
        factors.push(powers[v][monomial[v]]);
        isPlain &&= inert[v];
      }
      isSorted &&= isPlain;
      const number = coefficientOf(coefficient, divisor, factors.length === 0);
      return isPlain ? presortedProduct(number, factors) : product([number, ...factors]);
    });
    return isSorted ? presortedSum(terms) : sum(terms);
  };
}
