/** The generalised hypergeometric function, hypergeom([a, ...], [b, ...], z). */
import {
  type Assumptions,
  add,
  baseOf,
  children,
  compare,
  div,
  type Expr,
  equal,
  exponentOf,
  HALF,
  INFINITY,
  integer,
  isCall,
  isNumber,
  isOne,
  isPositive,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  type Printer,
  pow,
  product,
  sqrt,
  sub,
  sum,
  TWO,
} from '../../expr/index.ts';
import * as Q from '../../number/rational.ts';
import { hypergeometric } from '../../special/hypergeometric.ts';
import { raised } from '../../special/precision.ts';
import { type Builder, define } from '../define.ts';
import { exp, log } from '../exponential.ts';
import { erf, gamma } from '../gamma.ts';
import { atanh, cosh, sinh } from '../hyperbolic.ts';
import { asin } from '../inverse-trigonometric.ts';
import { itemsOf, list } from '../structures.ts';
import { asCount, awaitsNumericValue, isPoleOfGamma } from './common.ts';
import { ellipticE, ellipticK } from './elliptic.ts';

type Parameters = readonly Expr[];

/** Some square root of z, for formulas that are even in it: that of -x^2 is i*x. */
function eitherRoot(z: Expr): Expr {
  const factors = z.kind === 'product' ? children(z) : [z];
  return product(factors.map((factor) => pow(baseOf(factor), mul(HALF, exponentOf(factor)))));
}

function overRoot(f: (root: Expr) => Expr): (z: Expr) => Expr {
  return (z) => div(f(eitherRoot(z)), eitherRoot(z));
}

/** Closed forms (DLMF 13.6, 15.4, 19.5), under "upper parameters; lower parameters" in rising order. */
const CLOSED_FORMS: Readonly<Record<string, (z: Expr) => Expr>> = {
  ';': exp,
  ';1/2': (z) => cosh(mul(TWO, eitherRoot(z))),
  ';3/2': overRoot((root) => mul(HALF, sinh(mul(TWO, root)))),
  '1;2': (z) => div(sub(exp(z), ONE), z),
  '1/2;3/2': (z) => overRoot((root) => mul(HALF, sqrt(PI), erf(root)))(neg(z)),
  '1,1;2': (z) => neg(div(log(sub(ONE, z)), z)),
  '1/2,1;3/2': overRoot(atanh),
  '1/2,1/2;3/2': overRoot(asin),
  '1/2,1/2;1': (z) => div(mul(TWO, ellipticK(z)), PI),
  '-1/2,1/2;1': (z) => div(mul(TWO, ellipticE(z)), PI),
};

function keyOf(parameters: Parameters): string {
  if (!parameters.every((a) => a.kind === 'rational')) return '?';
  return parameters.toSorted(Q.compare).map(Q.toText).join();
}

/** The polynomial that the series is when an upper parameter is 0, -1, -2, ... */
function polynomial(upper: Parameters, lower: Parameters, z: Expr): Expr | undefined {
  const degree = Math.min(...upper.map((a) => asCount(neg(a), 200) ?? Infinity));
  if (degree === Infinity) return undefined;
  const terms: Expr[] = [ONE];
  for (let k = 0; k < degree; k++) {
    const [top, bottom] = [upper, lower].map((side) => product(side.map((a) => add(a, integer(k)))));
    if (isZero(bottom)) return INFINITY;
    terms.push(div(mul(terms[k], top, z), mul(bottom, integer(k + 1))));
  }
  return sum(terms);
}

function gaussSum([a, b]: Parameters, [c]: Parameters, assumptions: Assumptions): Expr | undefined {
  const surplus = sub(c, add(a, b));
  if (!isPositive(surplus, assumptions)) return isNumber(surplus) ? INFINITY : undefined;
  return div(mul(gamma(c), gamma(surplus)), mul(gamma(sub(c, a)), gamma(sub(c, b))));
}

function closedForm(
  upper: Parameters,
  lower: Parameters,
  z: Expr,
  assumptions: Assumptions,
): Expr | undefined {
  if (isZero(z)) return ONE;
  if (awaitsNumericValue([...upper, ...lower, z])) return undefined;
  if (upper.some(isPoleOfGamma)) return polynomial(upper, lower, z);
  if (lower.some(isPoleOfGamma)) return INFINITY;
  if (upper.length === 1 && lower.length === 0) return pow(sub(ONE, z), neg(upper[0]));
  if (upper.length === 2 && lower.length === 1 && isOne(z)) return gaussSum(upper, lower, assumptions);
  return CLOSED_FORMS[`${keyOf(upper)};${keyOf(lower)}`]?.(z);
}

/** Parameters are kept as sorted lists with no entry in common. */
function exactHypergeom([above, below, z]: readonly Expr[], assumptions: Assumptions): Expr | undefined {
  const [upper, lower] = [itemsOf(above), itemsOf(below)].map((side) => side.toSorted(compare));
  for (const [place, a] of upper.entries()) {
    const match = isPoleOfGamma(a) ? -1 : lower.findIndex((b) => equal(a, b));
    if (match >= 0)
      return hypergeom(list(...upper.toSpliced(place, 1)), list(...lower.toSpliced(match, 1)), z);
  }
  const [first, second] = [list(...upper), list(...lower)];
  const isCanonical = isCall(above, 'list') && equal(first, above) && equal(second, below);
  return closedForm(upper, lower, z, assumptions) ?? (isCanonical ? undefined : hypergeom(first, second, z));
}

function latex([above, below, z]: readonly Expr[], { print }: Printer): string {
  const [upper, lower] = [above, below].map((side) => itemsOf(side).map((a) => print(a)));
  return `{}_{${upper.length}}F_{${lower.length}}\\left(${upper.join(', ')}; ${lower.join(', ')}; ${print(z)}\\right)`;
}

export const hypergeom: Builder = define({
  name: 'hypergeom',
  arity: 3,
  exact: exactHypergeom,
  derivative: ([above, below, z], index) => {
    if (index < 2) return undefined;
    const [upper, lower] = [itemsOf(above), itemsOf(below)];
    const stepped = [upper, lower].map((side) => list(...side.map((a) => add(a, ONE))));
    return mul(div(product(upper), product(lower)), hypergeom(...stepped, z));
  },
  evaluate: ([above, below, z], { value, precision }) =>
    hypergeometric(itemsOf(above).map(value), itemsOf(below).map(value), value(z), raised(precision, 24)),
  latex,
});
