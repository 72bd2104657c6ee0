/** Joining several calls of one function into one: the reverse of expanding. */
import {
  add,
  coefficientOf,
  div,
  type Expr,
  isCall,
  isOne,
  isReal,
  mul,
  neg,
  ONE,
  sub,
  sum,
  termsOf,
  transform,
  withoutCoefficient,
} from '../../expr/index.ts';
import { atan } from '../../functions/index.ts';
import { normal } from '../normal.ts';
import { arrange } from './arrange.ts';
import { combineExponentials } from './exponentials.ts';
import { CIRCULAR, HYPERBOLIC } from './families.ts';
import { productsToSums } from './fourier.ts';
import { alignGammas, pairGammas } from './gamma.ts';
import { combineLogarithms } from './logarithms.ts';
import { combinePowers } from './powers.ts';
import { mentions, type Rules } from './rules.ts';
import { provenSign } from './signs.ts';

type Combiner = (e: Expr, rules: Rules) => Expr;

const COMBINERS = {
  power: combinePowers,
  exp: combineExponentials,
  log: (e, rules) => combineLogarithms(e, rules, true),
  sincos: (e, rules) => productsToSums(e, rules, [CIRCULAR]),
  sinhcosh: (e, rules) => productsToSums(e, rules, [HYPERBOLIC]),
  gamma: (e, rules) => (mentions(e, 'gamma') ? pairGammas(arrange(alignGammas(e, rules), rules), rules) : e),
  atan: (e, rules) => transform(e, (node) => joinArctangents(node, rules)),
} satisfies Record<string, Combiner>;

export type CombineTarget = keyof typeof COMBINERS;
export const COMBINE_TARGETS = Object.keys(COMBINERS) as readonly CombineTarget[];

export function combine(e: Expr, target: CombineTarget, rules: Rules): Expr {
  const combiner: Combiner = COMBINERS[target];
  return combiner(e, rules);
}

/** atan(a) + atan(b) = atan((a + b)/(1 - a*b)), for real a and b with a*b < 1. */
function joinArctangents(e: Expr, rules: Rules): Expr {
  const found = termsOf(e).flatMap((term) => {
    const [inner, sign] = [withoutCoefficient(term), coefficientOf(term)];
    return isCall(inner, 'atan') && (isOne(sign) || isOne(neg(sign)))
      ? [{ term, u: mul(sign, inner.args[0]) }]
      : [];
  });
  for (const [k, a] of found.entries()) {
    for (const b of found.slice(k + 1)) {
      const below = sub(ONE, mul(a.u, b.u));
      const side =
        isReal(a.u, rules.assumptions) && isReal(b.u, rules.assumptions)
          ? provenSign(below, rules)
          : undefined;
      if (!rules.ignoreBranches && !(side?.strict && side.sign > 0)) continue;
      const joined = atan(normal(div(add(a.u, b.u), below), rules));
      return joinArctangents(sum([e, neg(a.term), neg(b.term), joined]), rules);
    }
  }
  return e;
}
