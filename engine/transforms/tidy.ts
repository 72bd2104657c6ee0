/** Writing results as a table of transforms does. Nothing here changes a value. */

import { expand, factorList } from '../algebra/index.ts';
import { simplest, simplify } from '../algebra/simplify/index.ts';
import {
  baseOf,
  type Context,
  children,
  div,
  type Expr,
  Flag,
  integer,
  isCall,
  isNumber,
  isOne,
  isZero,
  mul,
  pow,
  product,
  reciprocal,
  some,
  sum,
  sumsByKey,
  termsOf,
} from '../expr/index.ts';
import { exp } from '../functions/index.ts';
import { partition } from './shapes.ts';

const LARGEST_TO_FACTOR = 400;

/** The shortest of e as it stands, as one fraction, and in factors. */
export function compact(e: Expr, context: Context): Expr {
  if (e.size < 4 || e.size > LARGEST_TO_FACTOR || !some(e, (node) => node.kind === 'sum')) return e;
  const tidied = context.budget.attempt({ fraction: 0.2, work: 50_000 }, () => {
    const { coefficient, factors } = factorList(e, context);
    const side = (sign: number) => {
      const powers = factors
        .filter(({ multiplicity }) => sign * multiplicity > 0)
        .map((entry) => pow(entry.factor, integer(sign * entry.multiplicity)));
      const [sums, others] = partition(product(powers), (factor) => baseOf(factor).kind === 'sum');
      return [others, multipliedOut(sums, context)];
    };
    return mul(coefficient, ...side(1), ...side(-1).map(reciprocal));
  });
  return simplest(e, tidied);
}

/** Gathers the terms that share the factors that pass the test, where that is shorter. */
export function gathered(e: Expr, isShared: (factor: Expr) => boolean, context: Context): Expr {
  const groups = sumsByKey(termsOf(e).map((term) => partition(term, isShared)));
  return sum(
    groups.map(([shared, rest]) =>
      simplest(
        sum(termsOf(rest).map((term) => mul(shared, term))),
        mul(shared, rest),
        rest.kind === 'sum' && !isOne(shared) ? mul(shared, compact(rest, context)) : undefined,
      ),
    ),
  );
}

/** The factor times e, multiplied into the terms if that is shorter. */
export function scaled(factor: Expr, e: Expr): Expr {
  return simplest(mul(factor, e), sum(termsOf(e).map((term) => mul(factor, term))));
}

/** A brief search for a shorter form, for coefficients that hold functions of the parameters. */
export function simplified(e: Expr, context: Context): Expr {
  return e.flags & Flag.call && e.size > 4 ? simplify(e, context, { effort: 0.05 }) : compact(e, context);
}

/** exp(u), with c*log(b)*x in the exponent written as a power of b. */
export function exponential(u: Expr, context: Context): Expr {
  const terms = termsOf(expand(u, context, { shallow: true })).map((term) =>
    partition(term, (factor) => isCall(factor, 'log')),
  );
  if (!terms.some(([logarithm]) => isCall(logarithm, 'log'))) return exp(simplest(u, expand(u, context)));
  const powers = terms.map(([first, rest]) =>
    isCall(first, 'log') ? pow(first.args[0], rest) : exp(mul(first, rest)),
  );
  return product(powers);
}

/** Joins the exponentials in each term, such as the two of exp(-s)*exp(-1). */
export function withJoinedExponentials(e: Expr, context: Context): Expr {
  const joined = (term: Expr) => {
    const [exponentials, rest] = partition(term, (factor) => isCall(factor, 'exp'));
    if (exponentials.kind !== 'product') return term;
    const exponent = sum(exponentials.factors.flatMap(children));
    return mul(rest, exp(multipliedOut(exponent, context)));
  };
  return sum(termsOf(e).map(joined));
}

/** c*d, where d^2 is `squared`: as it stands, multiplied out, or with d in the denominator. */
export function timesRoot(c: Expr, d: Expr, squared: Expr, context: Context): Expr {
  if (isZero(c) || (isNumber(c) && isNumber(squared))) return mul(c, d);
  return simplest(mul(c, d), expand(mul(c, d), context), div(compact(mul(c, squared), context), d));
}

export function multipliedOut(e: Expr, context: Context): Expr {
  return simplest(e, expand(e, context, { shallow: true }));
}
