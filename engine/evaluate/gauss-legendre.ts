/**
 * Gauss-Legendre rules at any precision, for the levels of a multiple integral. On an analytic integrand they
 * need a tenth of the points of the tanh-sinh rule, and that saving is multiplied at each level.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, BigFloat, Precision } from '../number/types.ts';
import { charge } from '../special/precision.ts';
import type { Integrand } from './tanh-sinh.ts';

type Rule = readonly { readonly place: BigFloat; readonly weight: BigFloat }[];

const RULES = new Map<string, Rule>();
/** An even rule is symmetric and could step over a pole in the middle. An odd one lands on it. */
const ORDERS = [13, 19, 27, 39, 57, 83];

/** The nodes on (0, 1), by Newton's method on Legendre's recurrence in fixed point. */
function ruleOf(order: number, precision: Precision): Rule {
  const key = `${order} ${precision.bits}`;
  const known = RULES.get(key);
  if (known) return known;
  const bits = BigInt(precision.bits + 32);
  const [one, n] = [1n << bits, BigInt(order)];
  const toFloat = (fixed: bigint) => F.shift(F.fromInteger(fixed), -Number(bits));
  const rule = Array.from({ length: order }, (_, k) => {
    let x = (BigInt(Math.round(Math.cos((Math.PI * (k + 0.75)) / (order + 0.5)) * 2 ** 50)) << bits) >> 50n;
    let slope = one;
    for (let correct = 4; correct < 4 * precision.bits; correct *= 2) {
      charge(precision, order);
      let [before, value] = [one, x];
      for (let j = 2n; j <= n; j++)
        [before, value] = [value, ((((2n * j - 1n) * x * value) >> bits) - (j - 1n) * before) / j];
      slope = ((n * (before - ((x * value) >> bits))) << bits) / (one - ((x * x) >> bits));
      x -= (value << bits) / slope;
    }
    const weight = one ** 4n / ((one - ((x * x) >> bits)) * slope * slope);
    return { place: toFloat((one + x) >> 1n), weight: toFloat(weight) };
  });
  RULES.set(key, rule);
  return rule;
}

/** The integral over (0, 1), if two orders in a row agree; undefined as soon as they converge too slowly. */
export function gaussLegendre(f: Integrand, precision: Precision): BigComplex | undefined {
  const bits = precision.bits + 16;
  let [previous, agreed]: [BigComplex | undefined, number] = [undefined, 0];
  for (const order of ORDERS) {
    const terms = ruleOf(order, precision).map(({ place, weight }) => Z.scale(f(place, bits), weight, bits));
    const value = terms.reduce((total, term) => Z.add(total, term, bits));
    if (previous) {
      const agreeing = Math.max(...terms.map(Z.magnitude)) - Z.magnitude(Z.subtract(value, previous, 8));
      // The correct bits grow in proportion to the order, and the difference is the error of the lower one.
      if (!(agreeing * 1.3 < precision.bits)) return value;
      if (agreeing < Math.max(12, 1.25 * agreed)) return undefined;
      agreed = agreeing;
    }
    previous = value;
  }
  return undefined;
}
