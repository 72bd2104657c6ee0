/** The substitution of an angle for an inverse trigonometric or hyperbolic function. */

import { CIRCULAR, type Family, HYPERBOLIC } from '../../algebra/simplify/families.ts';
import {
  baseOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  isRationalIn,
  mul,
  pow,
  product,
  type SymbolExpr,
  splitFactors,
  substitute,
  transform,
} from '../../expr/index.ts';
import { cos, cosh, cot, coth, sin, sinh, tan, tanh, type Unary } from '../../functions/index.ts';
import { derivativeOf, shortened } from './forms.ts';
import { localConstants, newSymbol, type Problem, substituting } from './problem.ts';
import { solveMoebius } from './radicals/rationalize.ts';
import { callsIn, isCallOf, isRadical, replaceNodes } from './shapes.ts';
import { fromSineAndCosine, namesOf, shortestWithIdentity, withSingleAngle } from './trigonometric/angles.ts';

const INVERSES: Readonly<Record<string, readonly [Unary, Family]>> = {
  asin: [sin, CIRCULAR],
  acos: [cos, CIRCULAR],
  atan: [tan, CIRCULAR],
  acot: [cot, CIRCULAR],
  asinh: [sinh, HYPERBOLIC],
  acosh: [cosh, HYPERBOLIC],
  atanh: [tanh, HYPERBOLIC],
  acoth: [coth, HYPERBOLIC],
};

export function angleSubstitution(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [value, ...others] = callsIn(f, x, Object.keys(INVERSES));
  if (!value || others.length > 0) return undefined;
  const [forward, family] = INVERSES[value.fn.name];
  const u = newSymbol(problem, 'theta', 'phi');
  const point = solveMoebius(value.args[0], x, forward(u), context);
  if (!point) return undefined;
  const constants = localConstants(problem);
  const atValue = (e: Expr) => substitute(e, u, value);
  const withoutRoot = (node: Expr) => {
    if (equal(node, value)) return u;
    if (!isRadical(node) || !isRationalIn(node.base, x) || !dependsOn(node, x)) return undefined;
    const plain = rootOfSquares(substitute(node.base, x, point), node.exponent, u, family, problem);
    return plain && mul(constants.name(shortened(div(node, atValue(plain)), context)), plain);
  };
  const changed = substitute(replaceNodes(f, withoutRoot), x, point);
  const integrand = asPowerProduct(mul(changed, derivativeOf(point, u, context)), u, family, problem);
  const back = (found: Expr) => constants.restore(atValue(withSingleAngle(found, u, family, context)));
  return substituting(problem, 'int.substitution', { u, value, integrand, back });
}

/** A formal power of a radicand that is a monomial in the sine and cosine, if that leaves no root of them. */
function rootOfSquares(radicand: Expr, exponent: Expr, u: SymbolExpr, family: Family, problem: Problem) {
  const { constant, dependent } = splitFactors(asPowerProduct(radicand, u, family, problem), u);
  const powers = factorsOf(dependent).map((factor) => pow(baseOf(factor), mul(exponentOf(factor), exponent)));
  return powers.some(isRadical) ? undefined : product([pow(constant, exponent), ...powers]);
}

/** Factored in the sine and cosine of u, with 1 - sin(u)^2 and its like written as squares. */
function asPowerProduct(e: Expr, u: SymbolExpr, family: Family, { context }: Problem): Expr {
  const [s, c] = [family.sine(u), family.cosine(u)];
  const inSines = transform(e, (node) =>
    isCallOf(node, namesOf(family)) && equal(node.args[0], u)
      ? fromSineAndCosine(node, s, c, family)
      : undefined,
  );
  return shortestWithIdentity(inSines, u, family, context);
}
