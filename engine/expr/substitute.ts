/** Replacing whole subexpressions, all at once. Bound variables are neither replaced nor captured. */
import { call } from './call.ts';
import type { MathFunction } from './function.ts';
import { ExprMap } from './map.ts';
import { integer, isWholeNumber } from './numbers.ts';
import { equal } from './order.ts';
import { coefficientOf, factorsOf } from './parts.ts';
import { mul } from './product.ts';
import { sum } from './sum.ts';
import { contains, dependsOn, freshSymbol, mapChildren, mayContain, memoized } from './traverse.ts';
import type { Call, Expr, Sum, SymbolExpr } from './types.ts';

export type Replacement = readonly [from: Expr, to: Expr];

const LONG_SUM = 16;
/** Longer numbers go through the constructors, which hold them to the limit on digits. */
const LARGEST_FACTOR = 1n << 512n;
const SMALLEST_FACTOR = -LARGEST_FACTOR;

export function substitute(e: Expr, from: Expr, to: Expr): Expr {
  return substituteAll(e, [[from, to]]);
}

export function substituteAll(e: Expr, replacements: readonly Replacement[]): Expr {
  return substitution(replacements)(e);
}

/** A function that makes the replacements, sharing its work between the expressions that it is given. */
export function substitution(replacements: readonly Replacement[]): (e: Expr) => Expr {
  const table = new ExprMap(replacements.toReversed());
  const commonFlags = replacements.reduce((flags, [from]) => flags & from.flags, -1);
  const isAffected = (e: Expr) =>
    (e.flags & commonFlags) === commonFlags &&
    (replacements.length > 8 || replacements.some(([from]) => mayContain(e, from)));
  const onlySymbols = replacements.every(([from]) => from.kind === 'symbol');
  const replace = memoized<Expr>((e) => {
    const found = table.get(e);
    if (found) return found;
    if (e.kind === 'call' && e.fn.binds && e.args[1].kind === 'symbol') {
      return substituteInBinder(e, e.args[1], replacements, visit);
    }
    const isLong = e.kind === 'sum' && e.terms.length > LONG_SUM && onlySymbols;
    return (isLong && wholeValue(e, visit)) || mapChildren(e, visit);
  });
  const visit = (e: Expr): Expr => (isAffected(e) ? replace(e) : e);
  return visit;
}

/** The value of a sum whose factors all become whole numbers, without a node for each partial product. */
function wholeValue({ terms }: Sum, visit: (e: Expr) => Expr): Expr | undefined {
  const values = new Map<Expr, Expr>();
  let total = 0n;
  for (const term of terms) {
    const coefficient = coefficientOf(term);
    if (!isWholeNumber(coefficient)) return undefined;
    let value = coefficient.num;
    for (const factor of factorsOf(term)) {
      let known = values.get(factor);
      if (!known) {
        known = visit(factor);
        values.set(factor, known);
      }
      if (!isWholeNumber(known) || known.num > LARGEST_FACTOR || known.num < SMALLEST_FACTOR)
        return undefined;
      value *= known.num;
    }
    total += value;
  }
  return integer(total);
}

function substituteInBinder(
  e: Call,
  x: SymbolExpr,
  replacements: readonly Replacement[],
  outer: (e: Expr) => Expr,
): Expr {
  const [body, , ...rest] = e.args;
  // Rewriting f(x) in terms of x is meant to reach inside; giving x a value is not.
  const inner = replacements.filter(([from]) => !equal(from, x) && contains(body, from));
  const isOpen = e.fn.binds?.(e.args) === 'open';
  const point = isOpen ? outer(x) : x;
  const captures = inner.some(([from, to]) => dependsOn(to, x) && !dependsOn(from, x));
  const renames = point.kind === 'symbol' && !equal(point, x) && !contains(body, point);
  const variable = renames ? point : captures ? freshSymbol(x.name, e, ...inner.map(([, to]) => to)) : x;
  const renamed = inner.map(
    ([from, to]): Replacement => [from, dependsOn(from, x) ? substitute(to, x, variable) : to],
  );
  const rebuilt = call(e.fn, [
    substituteAll(body, [...renamed, [x, variable]]),
    variable,
    ...rest.map(outer),
  ]);
  return isOpen ? call(evaluatedAt, [rebuilt, variable, point]) : rebuilt;
}

/** subs(body, x, point): the value at a point of something, such as int(f, x), that cannot take it in place. */
export const evaluatedAt: MathFunction = {
  name: 'subs',
  arity: 3,
  binds: () => 'bound',
  exact: ([body, x, point]) => {
    if (equal(x, point)) return body;
    const isOpenInX = body.kind === 'call' && body.fn.binds?.(body.args) === 'open' && equal(body.args[1], x);
    return isOpenInX && (point.kind !== 'symbol' || contains(body, point))
      ? undefined
      : substitute(body, x, point);
  },
  evaluate: ([body, x, point], { bind, value }) =>
    x.kind === 'symbol' ? bind(body, x)(value(point)) : undefined,
  differentiate: ([body, variable, point], x, diff) => {
    const inner = equal(variable, x) ? [] : [call(evaluatedAt, [diff(body, x), variable, point])];
    if (variable.kind !== 'symbol') return sum(inner);
    return sum([...inner, mul(call(evaluatedAt, [diff(body, variable), variable, point]), diff(point, x))]);
  },
  latex: ([body, x, point], { print }) => `\\left.${print(body)}\\right|_{${print(x)} = ${print(point)}}`,
};
