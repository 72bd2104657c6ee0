/** Quotients of gamma functions whose arguments differ by whole numbers, which are rational functions. */
import {
  asSmallInteger,
  type Call,
  children,
  dependsOn,
  type Expr,
  findAll,
  integer,
  isCall,
  isConstant,
  product,
  type SymbolExpr,
  some,
  sub,
  transform,
} from '../../expr/index.ts';
import { gamma } from '../../functions/index.ts';
import { inBasicTerms } from '../series/equivalents.ts';

/** Shifts longer than this are left alone. */
const LONGEST_SHIFT = 200;

/** Writes factorials and their relatives in x as gamma, and each gamma in terms of the lowest of its family. */
export function combineGammas(e: Expr, x?: SymbolExpr): Expr {
  const isChosen = (node: Expr) => (x ? dependsOn(node, x) : !isConstant(node));
  const isRelative = (node: Expr): node is Call =>
    node.kind === 'call' &&
    ['factorial', 'nchoosek', 'beta', 'pochhammer'].includes(node.fn.name) &&
    isChosen(node);
  if (!some(e, (node) => isRelative(node) || isCall(node, 'gamma'))) return e;
  const plain = transform(e, (node) => (isRelative(node) ? inBasicTerms(node) : undefined));
  const family = findAll(plain, (node) => isCall(node, 'gamma') && isChosen(node)).map(
    (node) => children(node)[0],
  );
  return transform(plain, (node) => {
    if (!isCall(node, 'gamma')) return undefined;
    const [u] = node.args;
    const gaps = family.map((other) => asSmallInteger(sub(u, other)) ?? 0);
    const gap = Math.max(0, ...gaps.filter((each) => each <= LONGEST_SHIFT));
    const passed = Array.from({ length: gap }, (_, k) => sub(u, integer(k + 1)));
    return gap > 0 ? product([gamma(sub(u, integer(gap))), ...passed]) : undefined;
  });
}
