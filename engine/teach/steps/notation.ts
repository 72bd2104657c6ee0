/** Notation that only the working needs. */
import { call, type Expr, isOne, type MathFunction } from '../../expr/index.ts';
import { list } from '../../functions/index.ts';

const BETWEEN_LIMITS: MathFunction = {
  name: 'between',
  arity: 4,
  text: ([F, x, from, to], { print }) => `[${print(F)}] from ${print(x)} = ${print(from)} to ${print(to)}`,
  latex: ([F, , from, to], { print }) => `\\left[${print(F)}\\right]_{${print(from)}}^{${print(to)}}`,
};

const AT_POINT: MathFunction = {
  name: 'at',
  arity: 2,
  text: ([e, point], { print }) =>
    `[${print(e)}] at ${equationsOf(point)
      .map((each) => print(each))
      .join(', ')}`,
  latex: ([e, point], { print }) =>
    `\\left[${print(e)}\\right]_{${equationsOf(point)
      .map((each) => print(each))
      .join(',\\ ')}}`,
};

/** Only a sum needs brackets before dx. */
const factorOf = (f: Expr) => (f.kind === 'sum' ? 'product' : undefined);

const DIFFERENTIAL: MathFunction = {
  name: 'differential',
  arity: 2,
  text: ([f, x], { print }) => `${isOne(f) ? '' : `${print(f, factorOf(f))} `}d${print(x)}`,
  latex: ([f, x], { print }) => `${isOne(f) ? '' : `${print(f, factorOf(f))}\\,`}\\mathrm{d}${print(x)}`,
};

/** f dx. */
export function differential(f: Expr, x: Expr): Expr {
  return call(DIFFERENTIAL, [f, x]);
}

const equationsOf = (point: Expr) => (point.kind === 'call' ? point.args : []);

/** F(to) - F(from), in square brackets. */
export function betweenLimits(F: Expr, x: Expr, from: Expr, to: Expr): Expr {
  return call(BETWEEN_LIMITS, [F, x, from, to]);
}

/** The value of e where the equations x = a, ... hold. */
export function atPoint(e: Expr, equations: readonly Expr[]): Expr {
  return call(AT_POINT, [e, list(...equations)]);
}
