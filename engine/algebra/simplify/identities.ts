/** Expansion that also opens functions of sums and products: sin(x + y), exp(a + b), log(a*b), gamma(x + 1). */
import { add, div, type Expr, equal, Flag, isCall, mul, ONE, some, transform } from '../../expr/index.ts';
import { factorial, gamma } from '../../functions/index.ts';
import { expand } from '../expand.ts';
import { expandAngles } from './angles.ts';
import { expandExponentials } from './exponentials.ts';
import { shiftedGamma, splitShift } from './gamma.ts';
import { expandLogarithms } from './logarithms.ts';
import { splitPowers } from './powers.ts';
import type { Rules } from './rules.ts';

/** Opening one function can uncover a sum in the argument of the next. */
const MOST_PASSES = 8;

export function expandWithIdentities(e: Expr, rules: Rules): Expr {
  const isOpenable = (node: Expr) =>
    node.kind === 'power' && (node.exponent.kind !== 'rational' || node.exponent.den > 1n);
  let current = expand(e, rules);
  if (!(e.flags & Flag.call) && !some(e, isOpenable)) return current;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const split = expandExponentials(expandLogarithms(splitPowers(current, rules, false), rules));
    const opened = expandGammas(expandAngles(split, rules), rules);
    if (equal(opened, current)) break;
    current = expand(opened, rules);
  }
  return current;
}

function expandGammas(e: Expr, rules: Rules): Expr {
  return transform(e, (node) => {
    if ((!isCall(node, 'gamma') && !isCall(node, 'factorial')) || !(node.flags & Flag.symbol))
      return undefined;
    const { shift, rest } = splitShift(node.args[0]);
    if (isCall(node, 'gamma')) return shiftedGamma(rest, shift, rules);
    return mul(div(shiftedGamma(add(rest, ONE), shift, rules), gamma(add(rest, ONE))), factorial(rest));
  });
}
