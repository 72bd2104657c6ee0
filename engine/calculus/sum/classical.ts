/** The classical summation theorems for hypergeometric series (DLMF 15.4 and 16.4), where they converge. */
import {
  add,
  div,
  type Expr,
  equal,
  HALF,
  isOne,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  sub,
  sum,
  TWO,
} from '../../expr/index.ts';
import { gamma } from '../../functions/index.ts';
import { isFiniteValue } from '../series/constants.ts';

function permutations(items: readonly Expr[]): Expr[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, j) => permutations(items.toSpliced(j, 1)).map((rest) => [item, ...rest]));
}

const gammas = (above: readonly Expr[], below: readonly Expr[]) =>
  div(product(above.map(gamma)), product(below.map(gamma)));
const half = (...terms: Expr[]) => mul(HALF, sum(terms));

function ofTwoAndOne([a, b]: readonly Expr[], [c]: readonly Expr[], z: Expr): Expr | undefined {
  if (isOne(z)) return gammas([c, sub(c, add(a, b))], [sub(c, a), sub(c, b)]);
  // Kummer's theorem, Gauss's second theorem, and Bailey's.
  if (equal(z, MINUS_ONE) && isOne(add(c, b, neg(a))))
    return gammas([c, half(a, TWO)], [add(a, ONE), sub(half(a, TWO), b)]);
  if (!equal(z, HALF)) return undefined;
  if (equal(c, half(a, b, ONE))) return gammas([HALF, c], [half(a, ONE), half(b, ONE)]);
  return isOne(add(a, b)) ? gammas([half(c), half(c, ONE)], [half(a, c), half(b, c)]) : undefined;
}

/** At z = 1: the theorems of Dixon, Watson and Whipple. */
function ofThreeAndTwo([a, b, c]: readonly Expr[], [d, e]: readonly Expr[]): Expr | undefined {
  if (isOne(add(d, b, neg(a))) && isOne(add(e, c, neg(a)))) {
    const h = half(a, TWO);
    return gammas([h, d, e, sub(h, add(b, c))], [add(a, ONE), sub(h, b), sub(h, c), sub(d, c)]);
  }
  if (equal(d, half(a, b, ONE)) && equal(e, mul(TWO, c))) {
    const raised = (u: Expr) => add(c, half(ONE, neg(u)));
    return gammas(
      [HALF, add(c, HALF), d, raised(add(a, b))],
      [half(a, ONE), half(b, ONE), raised(a), raised(b)],
    );
  }
  if (!isOne(add(a, b)) || !isOne(sub(add(d, e), mul(TWO, c)))) return undefined;
  const scale = mul(PI, pow(TWO, sub(ONE, mul(TWO, c))));
  return mul(scale, gammas([d, e], [half(a, d), half(a, e), half(b, d), half(b, e)]));
}

/** The value of hypergeom(upper, lower, z), if one of the theorems gives it. */
export function classicalValue(upper: readonly Expr[], lower: readonly Expr[], z: Expr): Expr | undefined {
  const isThree = upper.length === 3 && isOne(z);
  if (upper.length !== lower.length + 1 || (upper.length !== 2 && !isThree)) return undefined;
  for (const above of permutations(upper)) {
    for (const below of permutations(lower)) {
      const value = isThree ? ofThreeAndTwo(above, below) : ofTwoAndOne(above, below, z);
      if (value && isFiniteValue(value)) return value;
    }
  }
  return undefined;
}
