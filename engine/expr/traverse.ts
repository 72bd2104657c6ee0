/** Walking and rebuilding expressions. A subexpression that is shared is visited once. */
import { symbol } from './atoms.ts';
import { call } from './call.ts';
import { ExprMap } from './map.ts';
import { isOne, isWholeNumber, ONE, ZERO } from './numbers.ts';
import { compare, equal } from './order.ts';
import { factorsOf, termsOf } from './parts.ts';
import { pow } from './power.ts';
import { product } from './product.ts';
import { sum } from './sum.ts';
import { type Call, type Expr, Flag, type SymbolExpr } from './types.ts';

/** Below this size, looking a node up costs more than visiting it again. */
const WORTH_REMEMBERING = 8;

/** A product's coefficient is its first child, unless it is 1. */
export function children(e: Expr): readonly Expr[] {
  switch (e.kind) {
    case 'sum':
      return e.terms;
    case 'product':
      return isOne(e.coefficient) ? e.factors : [e.coefficient, ...e.factors];
    case 'power':
      return [e.base, e.exponent];
    case 'call':
      return e.args;
    default:
      return [];
  }
}

/** Rebuilds e, in canonical form, from changed children. Gives e itself if none changed. */
export function mapChildren(e: Expr, change: (child: Expr, index: number) => Expr): Expr {
  const before = children(e);
  const after = before.map(change);
  if (after.every((child, k) => child === before[k])) return e;
  if (e.kind === 'call') return call(e.fn, after);
  if (e.kind === 'power') return pow(after[0], after[1]);
  return e.kind === 'sum' ? sum(after) : product(after);
}

/** A recursive function on expressions that does its work once for each distinct subexpression. */
export function memoized<Result>(
  compute: (e: Expr, recurse: (e: Expr) => Result) => Result,
): (e: Expr) => Result {
  const known = new ExprMap<Result>();
  const recurse = (e: Expr): Result => {
    if (e.size === 1) return compute(e, recurse);
    const found = known.get(e);
    if (found !== undefined) return found;
    const result = compute(e, recurse);
    known.set(e, result);
    return result;
  };
  return recurse;
}

/** Applies a rule to every node, from the leaves up. The rule returns undefined to leave a node alone. */
export function transform(e: Expr, rule: (node: Expr) => Expr | undefined): Expr {
  return memoized<Expr>((node, recurse) => {
    const rebuilt = mapChildren(node, recurse);
    return rule(rebuilt) ?? rebuilt;
  })(e);
}

/** Visits nodes from the root down. The visitor returns false to skip what is below a node. */
export function walk(e: Expr, visit: (node: Expr) => boolean | undefined): void {
  const seen = e.size > 8 * WORTH_REMEMBERING ? new Set<Expr>() : undefined;
  const descend = (node: Expr): void => {
    if (seen && node.size > WORTH_REMEMBERING) {
      if (seen.has(node)) return;
      seen.add(node);
    }
    if (visit(node) !== false && node.size > 1) for (const child of children(node)) descend(child);
  };
  descend(e);
}

export function some(e: Expr, test: (node: Expr) => boolean): boolean {
  let found = false;
  walk(e, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}

/** The distinct subexpressions that pass the test, outer ones first. */
export function findAll<Found extends Expr>(e: Expr, test: (node: Expr) => node is Found): Found[];
export function findAll(e: Expr, test: (node: Expr) => boolean): Expr[];
export function findAll(e: Expr, test: (node: Expr) => boolean): Expr[] {
  const found = new ExprMap<true>();
  walk(e, (node) => {
    if (test(node)) found.set(node, true);
    return true;
  });
  return found.keys();
}

/** Whether e has every flag and symbol bit of `part`, as it must if it contains it. */
export function mayContain(e: Expr, part: Expr): boolean {
  return (e.flags & part.flags) === part.flags;
}

export function contains(e: Expr, part: Expr): boolean {
  return mayContain(e, part) && some(e, (node) => equal(node, part));
}

/** The variable of a definite integral or its like, which means nothing outside the call. */
export function boundVariable(e: Call): SymbolExpr | undefined {
  const variable = e.args[1];
  return e.fn.binds?.(e.args) === 'bound' && variable.kind === 'symbol' ? variable : undefined;
}

export function dependsOn(e: Expr, x: SymbolExpr): boolean {
  if (!mayContain(e, x)) return false;
  if (e.kind === 'symbol') return e.name === x.name;
  const binds = e.kind === 'call' && boundVariable(e)?.name === x.name;
  const parts = e.kind === 'product' ? e.factors : binds ? e.args.slice(2) : children(e);
  return parts.some((part) => dependsOn(part, x));
}

/** In alphabetical order, capitals first. */
export function freeSymbols(...expressions: readonly Expr[]): SymbolExpr[] {
  return freeSymbolsOf(expressions);
}

export function freeSymbolsOf(expressions: readonly Expr[]): SymbolExpr[] {
  const found = new Map<string, SymbolExpr>();
  const visit = (node: Expr): boolean => {
    if (node.kind === 'symbol') found.set(node.name, node);
    if (node.kind !== 'call' || !boundVariable(node)) return (node.flags & Flag.symbol) !== 0;
    for (const x of freeSymbolsOf(node.args)) if (dependsOn(node, x)) found.set(x.name, x);
    return false;
  };
  for (const e of expressions) walk(e, visit);
  return [...found.values()].sort(compare);
}

export function isConstant(e: Expr): boolean {
  return !(e.flags & Flag.symbol) || ((e.flags & Flag.call) !== 0 && freeSymbols(e).length === 0);
}

/** A symbol named `name`, or `name1`, `name2`, ..., that appears in none of the expressions. */
export function freshSymbol(name: string, ...expressions: readonly Expr[]): SymbolExpr {
  for (let k = 0; ; k++) {
    const candidate = symbol(k === 0 ? name : `${name}${k}`);
    if (!expressions.some((e) => contains(e, candidate))) return candidate;
  }
}

/** e as constant*dependent, where the first is free of x. */
export function splitFactors(e: Expr, x: SymbolExpr): { constant: Expr; dependent: Expr } {
  const [constant, dependent] = partition(e.kind === 'product' ? children(e) : [e], x);
  return { constant: product(constant), dependent: product(dependent) };
}

/** e as constant + dependent, where the first is free of x. */
export function splitTerms(e: Expr, x: SymbolExpr): { constant: Expr; dependent: Expr } {
  const [constant, dependent] = partition(termsOf(e), x);
  return { constant: sum(constant), dependent: sum(dependent) };
}

function partition(parts: readonly Expr[], x: SymbolExpr): [Expr[], Expr[]] {
  const sides: [Expr[], Expr[]] = [[], []];
  for (const part of parts) sides[Number(dependsOn(part, x))].push(part);
  return sides;
}

/** e as slope*x + intercept with both free of x, if it is linear in x as it stands: 2*a*(x + 1) is. */
export function asLinear(e: Expr, x: SymbolExpr): { slope: Expr; intercept: Expr } | undefined {
  const slopes: Expr[] = [];
  const intercepts: Expr[] = [];
  for (const term of termsOf(e)) {
    const dependent = factorsOf(term).filter((factor) => dependsOn(factor, x));
    if (dependent.length === 0) {
      intercepts.push(term);
      continue;
    }
    const [factor] = dependent;
    if (dependent.length > 1 || (factor.kind !== 'symbol' && factor.kind !== 'sum')) return undefined;
    const { constant } = splitFactors(term, x);
    const inner = factor.kind === 'sum' ? asLinear(factor, x) : { slope: ONE, intercept: ZERO };
    if (!inner) return undefined;
    slopes.push(product([constant, inner.slope]));
    intercepts.push(product([constant, inner.intercept]));
  }
  return { slope: sum(slopes), intercept: sum(intercepts) };
}

/** Whether the variables occur in e only through sums, products and whole powers. */
export function isRationalIn(e: Expr, x: SymbolExpr | readonly SymbolExpr[]): boolean {
  if (!('kind' in x)) return x.every((each) => isRationalIn(e, each));
  if (e.kind === 'symbol' || !dependsOn(e, x)) return true;
  if (e.kind === 'power') return isWholeNumber(e.exponent) && isRationalIn(e.base, x);
  return e.kind !== 'call' && children(e).every((child) => isRationalIn(child, x));
}

/** Each distinct key, in the order met, with the sum of its values. */
export function sumsByKey(pairs: Iterable<readonly [Expr, Expr]>): [Expr, Expr][] {
  const groups = new ExprMap<Expr[]>();
  for (const [key, value] of pairs) groups.set(key, [...(groups.get(key) ?? []), value]);
  return [...groups].map(([key, values]) => [key, sum(values)]);
}
