/** Sets: finite ones, intervals, families such as {k*PI | k in Z_}, and what union, minus and intersect make of them. */

import { toComplex } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import {
  type Assumptions,
  add,
  asLinear,
  call,
  compare,
  createContext,
  distinct,
  div,
  type Expr,
  equal,
  FALSE,
  Flag,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isConstant,
  isZero,
  type MathFunction,
  MINUS_INFINITY,
  mul,
  NO_ASSUMPTIONS,
  ONE,
  sub,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import {
  and,
  asDomain,
  decide,
  domain,
  eq,
  itemsOf,
  le,
  lt,
  member,
  not,
  or,
} from '../../functions/index.ts';
import { asString, commas, flattened, listOf } from './containers.ts';

/** Real numbers ascend; then come other numbers, and then the rest in the canonical order. */
export function inOrder(items: readonly Expr[]): Expr[] {
  const context = createContext();
  const keyed = items.map((e) => {
    const isNumeric = isConstant(e) && e.size < 200 && !(e.kind === 'call' && !e.fn.numeric);
    const value = isNumeric ? orUndefined(() => toComplex(e, context)) : undefined;
    const rank = !value || Number.isNaN(value.re) ? 2 : value.im === 0 ? 0 : 1;
    return { e, rank, re: rank < 2 && value ? value.re : 0, im: rank < 2 && value ? value.im : 0 };
  });
  keyed.sort((a, b) => a.rank - b.rank || a.re - b.re || a.im - b.im || compare(a.e, b.e));
  return keyed.map(({ e }) => e);
}

const SET: MathFunction = {
  name: 'set',
  arity: [0, Infinity],
  exact: (items) => setOf(items),
  text: (items, printer) => `{${commas(items, printer)}}`,
  latex: (items, printer) =>
    items.length > 0 ? `\\left\\{${commas(items, printer)}\\right\\}` : '\\emptyset',
};

export function setOf(items: readonly Expr[]): Expr {
  return callNode(SET, inOrder(distinct(flattened(items))));
}

export const EMPTY_SET: Expr = callNode(SET, []);

/** As in Dom::Interval, an end that belongs to the interval is a list of one. */
const INTERVAL: MathFunction = {
  name: 'Dom::Interval',
  arity: 2,
  latex: ([low, high], { print }) => {
    const [opener, closer] = [isCall(low, 'list') ? '[' : '(', isCall(high, 'list') ? ']' : ')'];
    return `\\left${opener}${print(itemsOf(low)[0])}, ${print(itemsOf(high)[0])}\\right${closer}`;
  },
};

export interface Ends {
  readonly low: Expr;
  readonly high: Expr;
  readonly includesLow: boolean;
  readonly includesHigh: boolean;
}

export function intervalOf({ low, high, includesLow, includesHigh }: Ends): Expr {
  if (infinitySign(low) < 0 && infinitySign(high) > 0) return domain('real');
  if (equal(low, high)) return includesLow && includesHigh ? setOf([low]) : EMPTY_SET;
  if (decide(lt(high, low), NO_ASSUMPTIONS)) return EMPTY_SET;
  const end = (e: Expr, isIncluded: boolean) => (isIncluded && !(e.flags & Flag.nonFinite) ? listOf([e]) : e);
  return callNode(INTERVAL, [end(low, includesLow), end(high, includesHigh)]);
}

export function endsOf(e: Expr): Ends | undefined {
  if (asDomain(e) === 'real')
    return { low: MINUS_INFINITY, high: INFINITY, includesLow: false, includesHigh: false };
  if (!isCall(e, 'Dom::Interval')) return undefined;
  const [[low], [high]] = e.args.map(itemsOf);
  return { low, high, includesLow: isCall(e.args[0], 'list'), includesHigh: isCall(e.args[1], 'list') };
}

/** Its arguments are a formula, then a variable, the set that it runs through, and so on for any others. */
const FAMILY: MathFunction = {
  name: 'Dom::ImageSet',
  arity: [3, Infinity],
  binds: () => 'bound',
  text: ([body, ...rest], { print }) => `{${print(body)} | ${ranging(rest, print, ' in ').join(' and ')}}`,
  latex: ([body, ...rest], { print }) =>
    `\\left\\{${print(body)} \\;\\middle|\\; ${ranging(rest, print, ' \\in ').join(', ')}\\right\\}`,
};

function ranging(pairs: readonly Expr[], print: (e: Expr) => string, sign: string): string[] {
  return pairs.flatMap((e, k) => (k % 2 ? [] : [print(e) + sign + print(pairs[k + 1])]));
}

export function familyOf(body: Expr, ranges: readonly (readonly Expr[])[]): Expr {
  return callNode(FAMILY, [body, ...ranges.flat()]);
}

function setOperation(word: string, latex: string, exact: (sets: readonly Expr[]) => Expr): MathFunction {
  const joined =
    (sign: string): MathFunction['text'] =>
    (sets, { print }) =>
      sets.map((set) => print(set, 'product')).join(` ${sign} `);
  return {
    name: `_${word}`,
    arity: [0, Infinity],
    precedence: 'sum',
    exact,
    text: joined(word),
    latex: joined(latex),
  };
}

const UNION = setOperation('union', '\\cup', (sets) => union(sets));
const MINUS = setOperation('minus', '\\setminus', ([a, b]) => difference(a, b));
const INTERSECTION = setOperation('intersect', '\\cap', (sets) => sets.reduce((a, b) => intersection(a, b)));

export function isSet(e: Expr): boolean {
  return (
    e.kind === 'call' && ([SET, INTERVAL, FAMILY, UNION, MINUS, INTERSECTION].includes(e.fn) || !!asDomain(e))
  );
}

export function union(sets: readonly Expr[]): Expr {
  const parts = distinct(sets.flatMap((set) => (isCall(set, '_union') ? set.args : [set])));
  const others = parts.filter((set) => !isCall(set, 'set'));
  const points = parts
    .flatMap((set) => (isCall(set, 'set') ? set.args : []))
    .filter((point) => !others.some((set) => holds(point, set)));
  const all = points.length > 0 || others.length === 0 ? [setOf(points), ...others] : others;
  return all.length === 1 ? all[0] : callNode(UNION, all);
}

export function difference(a: Expr, b: Expr): Expr {
  if (equal(b, EMPTY_SET)) return a;
  if (equal(a, b)) return EMPTY_SET;
  if (!isCall(a, 'set')) return callNode(MINUS, [a, b]);
  const kept = setOf(a.args.filter((point) => !holds(point, b)));
  return isCall(b, 'set') || a.args.every((point) => holds(point, b) !== undefined)
    ? kept
    : callNode(MINUS, [kept, b]);
}

export function intersection(a: Expr, b: Expr): Expr {
  if (equal(a, b) || asDomain(b) === 'complex') return a;
  if (asDomain(a) === 'complex' || (isCall(b, 'set') && !isCall(a, 'set'))) return intersection(b, a);
  if (isCall(a, 'set')) {
    const kept = setOf(a.args.filter((point) => holds(point, b) !== false));
    return a.args.every((point) => holds(point, b) !== undefined) ? kept : callNode(INTERSECTION, [kept, b]);
  }
  if (isCall(a, '_union')) return union(a.args.map((part) => intersection(part, b)));
  if (isCall(b, '_union')) return intersection(b, a);
  return (
    overlap(endsOf(a), endsOf(b)) ??
    membersWithin(a, endsOf(b)) ??
    membersWithin(b, endsOf(a)) ??
    callNode(INTERSECTION, [a, b])
  );
}

function overlap(a: Ends | undefined, b: Ends | undefined): Expr | undefined {
  if (!a || !b) return undefined;
  const [startsFirst, endsFirst] = [le(a.low, b.low), le(a.high, b.high)].map((test) =>
    decide(test, NO_ASSUMPTIONS),
  );
  if (startsFirst === undefined || endsFirst === undefined) return undefined;
  const [low, high] = [startsFirst ? b.low : a.low, endsFirst ? a.high : b.high];
  const isInBoth = (e: Expr) => [a, b].every((ends) => holds(e, intervalOf(ends)));
  return intervalOf({ low, high, includesLow: isInBoth(low), includesHigh: isInBoth(high) });
}

const MOST_LISTED = 10_000;

/** The members of an evenly spaced family of real numbers that lie in a bounded interval. */
function membersWithin(family: Expr, ends: Ends | undefined): Expr | undefined {
  const line = lineOf(family);
  if (!line || !ends) return undefined;
  const counts = [ends.low, ends.high].map((end) =>
    orUndefined(() => toComplex(div(sub(end, line.intercept), line.slope), createContext())),
  );
  const [first, last] = counts.map((z) => (z?.im === 0 ? z.re : Number.NaN)).sort((p, q) => p - q);
  if (!(last - first < MOST_LISTED)) return undefined;
  const members = Array.from({ length: Math.ceil(last) - Math.floor(first) + 1 }, (_, k) =>
    add(line.intercept, mul(line.slope, integer(Math.floor(first) + k))),
  );
  return intersection(setOf(members), intervalOf(ends));
}

function lineOf(family: Expr): { slope: Expr; intercept: Expr } | undefined {
  if (asDomain(family) === 'integer') return { slope: ONE, intercept: ZERO };
  if (!isCall(family, 'Dom::ImageSet') || family.args.length > 3) return undefined;
  const [body, k, range] = family.args;
  const line = k.kind === 'symbol' && asDomain(range) === 'integer' ? asLinear(body, k) : undefined;
  return line && !isZero(line.slope) ? line : undefined;
}

/** A finite set holds what is written in it. Undefined if it cannot be told. */
function holds(point: Expr, set: Expr, assumptions: Assumptions = NO_ASSUMPTIONS): boolean | undefined {
  if (isCall(set, 'set')) return set.args.some((e) => equal(e, point));
  return decide(membership(point, set), assumptions);
}

/** The condition that the point is in the set, in terms of relations and the basic sets where it can be. */
export function membership(point: Expr, set: Expr): Expr {
  const each = (sets: readonly Expr[]) => sets.map((part) => membership(point, part));
  if (isCall(set, 'set') || isCall(set, 'list')) {
    if (set.args.some((e) => equal(e, point))) return TRUE;
    const isNumeric = (e: Expr) => asString(e) === undefined && !isCall(e, 'list') && !isSet(e);
    return isNumeric(point)
      ? call(
          or.fn,
          set.args.filter(isNumeric).map((e) => eq(point, e)),
        )
      : FALSE;
  }
  if (isCall(set, '_union')) return call(or.fn, each(set.args));
  if (isCall(set, '_intersect')) return call(and.fn, each(set.args));
  if (isCall(set, '_minus')) {
    const [inside, outside] = each(set.args);
    const excluded = isCall(outside, 'or') ? outside.args : [outside];
    return and(inside, ...excluded.map((e) => not(e)));
  }
  if (asDomain(set)) return asDomain(set) === 'complex' ? TRUE : member(point, set);
  const [ends, line] = [endsOf(set), lineOf(set)];
  if (line) return member(div(sub(point, line.intercept), line.slope), domain('integer'));
  if (!ends) return member(point, set);
  if (decide(member(point, domain('real')), NO_ASSUMPTIONS) === false) return FALSE;
  return and(
    infinitySign(ends.low) ? TRUE : (ends.includesLow ? le : lt)(ends.low, point),
    infinitySign(ends.high) ? TRUE : (ends.includesHigh ? le : lt)(point, ends.high),
  );
}
