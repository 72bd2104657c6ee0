/** Working on the kernels of an expression: the calls and roots on which its arithmetic is done. */
import {
  type Context,
  type Expr,
  ExprMap,
  mapChildren,
  memoized,
  transform,
  walk,
} from '../../expr/index.ts';
import { expand } from '../expand.ts';
import { normal } from '../normal.ts';
import { isArithmetic } from '../ring/kernels.ts';

/** The distinct outermost parts that are not arithmetic. */
export function kernelsOf(e: Expr): Expr[] {
  const found = new ExprMap<true>();
  walk(e, (node) => {
    if (isArithmetic(node)) return true;
    found.set(node, true);
    return false;
  });
  return found.keys();
}

/** Replaces the outermost parts that are not arithmetic. The rule returns undefined to leave one alone. */
export function mapKernels(e: Expr, rule: (kernel: Expr) => Expr | undefined): Expr {
  return memoized<Expr>((node, recurse) =>
    isArithmetic(node) ? mapChildren(node, recurse) : (rule(node) ?? node),
  )(e);
}

/** Gives arguments, radicands and exponents their normal forms, so that equal kernels look alike. */
export function normalizeArguments(e: Expr, context: Context): Expr {
  const normalize = (part: Expr) =>
    part.size > 3 && isArithmetic(part) ? expand(normal(part, context), context, { shallow: true }) : part;
  return transform(e, (node) => (isArithmetic(node) ? undefined : mapChildren(node, normalize)));
}
