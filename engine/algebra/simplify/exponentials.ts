/** Euler's formula in both directions, and the law exp(a)*exp(b) = exp(a + b). */
import {
  add,
  type Context,
  div,
  type Expr,
  Flag,
  factorsOf,
  HALF,
  I,
  isCall,
  mul,
  neg,
  ONE,
  pow,
  product,
  sub,
  sum,
  TWO,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { cos, cosh, exp, overI, sin, sinh, timesI } from '../../functions/index.ts';
import { expand } from '../expand.ts';
import { asWave, CIRCULAR, FAMILIES, type Family } from './families.ts';
import { takeFactors } from './rules.ts';

/** Writes circular and hyperbolic functions as exponentials. */
export function toExponentials(e: Expr, families: readonly Family[] = FAMILIES): Expr {
  return transform(e, (node) => {
    const wave = asWave(node);
    if (!wave || !families.includes(wave.family)) return undefined;
    const [u, unit] = wave.family === CIRCULAR ? [timesI(wave.angle), I] : [wave.angle, ONE];
    if (wave.role === 'cosine') return mul(HALF, add(exp(u), exp(neg(u))));
    if (wave.role === 'sine') return sub(div(exp(u), mul(TWO, unit)), div(exp(neg(u)), mul(TWO, unit)));
    const doubled = exp(mul(TWO, u));
    return pow(
      div(sub(doubled, ONE), mul(unit, add(doubled, ONE))),
      wave.role === 'tangent' ? ONE : neg(ONE),
    );
  });
}

/** exp(a + i*b) becomes exp(a)*(cos(b) + i*sin(b)), where i*b is the part written with i. */
export function toCircular(e: Expr, context: Context): Expr {
  return transform(e, (node) => {
    if (!isCall(node, 'exp') || !(node.flags & Flag.imaginary)) return undefined;
    const terms = termsOf(expand(node.args[0], context, { shallow: true }));
    const angles = terms.flatMap((term) => overI(term) ?? []);
    if (angles.length === 0) return undefined;
    const angle = sum(angles);
    return mul(exp(sum(terms.filter((term) => !overI(term)))), add(cos(angle), mul(I, sin(angle))));
  });
}

/** Sines and cosines in place of complex exponentials, multiplied out so that conjugate terms cancel. */
export function toRealForm(e: Expr, context: Context): Expr {
  const circular = toCircular(e, context);
  return circular === e ? e : expand(circular, context, { shallow: true });
}

/** exp(u) becomes cosh(u) + sinh(u). */
export function toHyperbolic(e: Expr): Expr {
  return transform(e, (node) =>
    isCall(node, 'exp') ? add(cosh(node.args[0]), sinh(node.args[0])) : undefined,
  );
}

/** Joins the exponentials in each product. */
export function combineExponentials(e: Expr): Expr {
  return transform(e, (node) => {
    if (node.kind !== 'product') return undefined;
    const exponents = node.factors.flatMap((factor) => (isCall(factor, 'exp') ? factor.args : []));
    if (exponents.length < 2) return undefined;
    return mul(takeFactors(node, (factor) => isCall(factor, 'exp')).rest, exp(sum(exponents)));
  });
}

/** exp(a + b) becomes exp(a)*exp(b). */
export function expandExponentials(e: Expr): Expr {
  return transform(e, (node) =>
    isCall(node, 'exp') ? product(termsOf(node.args[0]).map((term) => exp(term))) : undefined,
  );
}

/** exp(c*log(u)) becomes u^c, which is its definition. */
export function exponentialsToPowers(e: Expr): Expr {
  const asPower = (term: Expr) => {
    const logarithms = factorsOf(term).filter((factor) => isCall(factor, 'log'));
    return logarithms.length === 1 ? pow(logarithms[0].args[0], div(term, logarithms[0])) : undefined;
  };
  return transform(e, (node) => {
    if (!isCall(node, 'exp')) return undefined;
    const terms = termsOf(node.args[0]);
    const powers = terms.map(asPower);
    if (!powers.some(Boolean)) return undefined;
    return product([exp(sum(terms.filter((_, k) => !powers[k]))), ...powers.map((power) => power ?? ONE)]);
  });
}
