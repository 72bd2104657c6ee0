/** Recognising multiples of pi and of i, on which the exact values of the circular functions depend. */
import {
  type Assumptions,
  div,
  type Expr,
  factorsOf,
  I,
  isInteger,
  mayContain,
  mul,
  PI,
  type RationalExpr,
  sum,
  termsOf,
  ZERO,
} from '../expr/index.ts';

/** An angle as (rational + whole)*pi + rest, where `whole` is a symbolic integer or 0. */
export interface Angle {
  readonly rational: RationalExpr;
  readonly whole: Expr;
  readonly rest: Expr;
}

export function splitAngle(angle: Expr, assumptions: Assumptions): Angle {
  let rational = ZERO;
  const whole: Expr[] = [];
  const rest: Expr[] = [];
  for (const term of termsOf(angle)) {
    const turns = factorsOf(term).includes(PI) ? div(term, PI) : undefined;
    if (turns?.kind === 'rational') rational = turns;
    else if (turns && isInteger(turns, assumptions)) whole.push(turns);
    else rest.push(term);
  }
  return { rational, whole: sum(whole), rest: rest.length === termsOf(angle).length ? angle : sum(rest) };
}

/** u/i, if every term of u has i as a factor. */
export function overI(u: Expr): Expr | undefined {
  if (!mayContain(u, I) || !termsOf(u).every((term) => factorsOf(term).includes(I))) return undefined;
  return sum(termsOf(u).map((term) => div(term, I)));
}

/** i*u, with i taken into each term. */
export function timesI(u: Expr): Expr {
  return sum(termsOf(u).map((term) => mul(I, term)));
}
