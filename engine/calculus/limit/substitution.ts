/** Putting the point in place of the variable, where every part of the expression is continuous there. */
import {
  type Context,
  children,
  dependsOn,
  type Expr,
  Flag,
  isConstant,
  isWholeNumber,
  mapChildren,
  memoized,
  ONE,
  type SymbolExpr,
  square,
  sub,
} from '../../expr/index.ts';
import { cos, sin } from '../../functions/index.ts';
import { isFiniteValue, knownSign, vanishes } from '../series/constants.ts';
import { piecewiseRule } from '../series/piecewise.ts';

const ENTIRE = ['exp', 'sin', 'cos', 'sinh', 'cosh', 'erf', 'erfc', 'erfi', 'sinint', 'fresnelc', 'fresnels'];

/**
 * The value at a finite point, or undefined if some part may be singular there. Parameters have generic
 * values. A function that has only a name is taken to be smooth.
 */
export function valueIfAnalytic(e: Expr, x: SymbolExpr, point: Expr, context: Context): Expr | undefined {
  let isAnalytic = true;
  const value = memoized<Expr>((node, recurse) => {
    if (!isAnalytic || !dependsOn(node, x)) return node;
    if (node.kind === 'symbol') return point;
    context.budget.tick();
    isAnalytic = node.kind !== 'call' || !(node.fn.binds || piecewiseRule(node.fn.name));
    const parts = children(node).map(recurse);
    isAnalytic &&= isAnalyticAt(node, parts, x, context);
    return isAnalytic ? mapChildren(node, (_, k) => parts[k]) : node;
  })(e);
  return isAnalytic && isFiniteValue(value) ? value : undefined;
}

function isAnalyticAt(node: Expr, parts: readonly Expr[], x: SymbolExpr, context: Context): boolean {
  const [u] = parts;
  const isNotZero = (e: Expr) => !vanishes(e, context);
  const isOffCut = (e: Expr) =>
    isConstant(e) ? knownSign(e, context) === 1 : isNotZero(e) && !(node.flags & Flag.imaginary);
  if (node.kind === 'power') {
    if (isWholeNumber(node.exponent)) return node.exponent.num > 0n || isNotZero(u);
    return dependsOn(node.base, x) ? isOffCut(u) : isNotZero(u);
  }
  if (node.kind !== 'call' || node.fn.isAbstract || node.fn.derivativeOf?.fn.isAbstract) return true;
  switch (node.fn.name) {
    case 'log':
      return isOffCut(u);
    case 'tan':
      return isNotZero(cos(u));
    case 'cot':
      return isNotZero(sin(u));
    case 'asin':
    case 'acos':
    case 'atanh':
      return isOffCut(sub(ONE, square(u)));
    case 'atan':
    case 'asinh':
    case 'tanh':
      return !(u.flags & Flag.imaginary);
    default:
      return ENTIRE.includes(node.fn.name);
  }
}
