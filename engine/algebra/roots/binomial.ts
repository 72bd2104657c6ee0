/** The solutions of x^n = c: any one of them, times the roots of unity. */
import { signOfConstant } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  type Expr,
  I,
  integer,
  isConstant,
  isNegative,
  isOne,
  isZero,
  looksNegative,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  rational,
} from '../../expr/index.ts';
import { cos, sin } from '../../functions/index.ts';
import { expand } from '../expand.ts';
import { squareFreeList } from '../factor.ts';
import { normal } from '../normal.ts';
import { denest } from '../simplify/index.ts';

/** exp(2*pi*i*k/n), by its real and imaginary parts. */
export function rootOfUnity(k: number, n: number): Expr {
  const angle = mul(rational(2 * k, n), PI);
  return add(cos(angle), mul(I, sin(angle)));
}

/** c as outside^n*inside, or as minus that, with as much outside as factoring shows. */
function splitPower(c: Expr, n: number, context: Context) {
  const { coefficient, factors } = squareFreeList(c, context);
  const wholes = factors.map(({ factor, multiplicity }) =>
    pow(factor, integer(Math.trunc(multiplicity / n))),
  );
  const outside = product(wholes);
  const rest = factors.map(({ factor, multiplicity }) => pow(factor, integer(multiplicity % n)));
  const scale = looksNegative(coefficient) ? neg(coefficient) : coefficient;
  const sign = looksNegative(coefficient) ? neg(ONE) : ONE;
  const inside = normal(product([sign, ...rest]), context);
  const isNegated = isConstant(inside)
    ? signOfConstant(inside, context) === -1
    : isNegative(inside, context.assumptions) || (inside.kind === 'sum' && inside.terms.every(looksNegative));
  const radical = (radicand: Expr) => pow(radicand, rational(1, n));
  const size = radical(scale).kind === 'rational' ? radical(scale) : ONE;
  const radicand = mul(isOne(size) ? scale : ONE, isNegated ? neg(inside) : inside);
  return { modulus: mul(outside, size, radical(radicand)), isNegated };
}

/** One of the two square roots, not always the principal one: that of -4*a^2 is 2*a*i. */
export function someSquareRoot(c: Expr, context: Context): Expr {
  if (isZero(c)) return c;
  const { modulus, isNegated } = splitPower(c, 2, context);
  const plain = isConstant(modulus) && modulus.depth > 3 ? denest(modulus, context) : modulus;
  return isNegated ? mul(plain, I) : plain;
}

export function allRootsOf(c: Expr, n: number, context: Context): Expr[] {
  const { modulus, isNegated } = splitPower(c, n, context);
  return Array.from({ length: n }, (_, k) => {
    context.budget.tick(20);
    const value = mul(modulus, rootOfUnity(2 * k + (isNegated ? 1 : 0), 2 * n));
    return isConstant(value) ? expand(value, context, { shallow: true }) : value;
  });
}
