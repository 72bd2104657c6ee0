/**
 * Comparisons and logic on symbolic arrays. A comparison is logical when every entry is settled at a glance,
 * by identical sides or by two numbers; otherwise its entries are equations or inequalities.
 */
import { signOfConstant, toComplex } from '../../../evaluate/index.ts';
import { orUndefined } from '../../../evaluate/precise.ts';
import {
  type Context,
  call,
  type Expr,
  equal,
  FALSE,
  Flag,
  factorsOf,
  INFINITY,
  isConstant,
  isNumber,
  isZero,
  NAN,
  NO_ASSUMPTIONS,
  sub,
  TRUE,
  termsOf,
  truth,
  ZERO,
} from '../../../expr/index.ts';
import {
  and,
  asRelation,
  DOMAIN_NAMES,
  decide,
  domain,
  eq,
  ge,
  gt,
  holdsForSign,
  imag,
  isCondition,
  le,
  lt,
  member,
  ne,
  not,
  or,
  piecewise,
  type RelationName,
  real,
} from '../../../functions/index.ts';
import {
  anySymbolic,
  asChoice,
  type Builtin,
  builtin,
  guarded,
  logical,
  logicals,
  type Runtime,
  sameDims,
  toSym,
  type Value,
} from '../../api/index.ts';
import { mapEntries } from './arguments.ts';
import { entrywise } from './entrywise.ts';

function judgeNumbers(name: RelationName, left: Expr, right: Expr, context: Context): boolean | undefined {
  const difference = sub(left, right);
  const isEquation = name === 'eq' || name === 'ne';
  // A sign of 0 is only evidence, so two forms of one number stay an equation.
  const sign = isEquation
    ? signOfConstant(real(difference), context) || signOfConstant(imag(difference), context)
    : signOfConstant(difference, context);
  return sign ? holdsForSign(name, sign) : undefined;
}

function verdictOn(e: Expr, context: Context): boolean | undefined {
  const relation = asRelation(e);
  if (!relation) return undefined;
  const { name, left, right } = relation;
  if (isConstant(e)) return decide(e, NO_ASSUMPTIONS, (...parts) => judgeNumbers(...parts, context));
  return (name === 'eq' || name === 'ne') && equal(left, right) ? name === 'eq' : undefined;
}

/** `a < x < b` means `a < x & x < b`. */
function chained(left: Expr, right: Expr, relate: (a: Expr, b: Expr) => Expr): Expr {
  const earlier = asRelation(left);
  if (!earlier || ['eq', 'ne'].includes(earlier.name) || relate === eq || relate === ne)
    return relate(left, right);
  // An inequality is stored with its smaller side first.
  return and(left, relate(relate === lt || relate === le ? earlier.right : earlier.left, right));
}

function comparison(name: string, relate: (a: Expr, b: Expr) => Expr): Builtin {
  return builtin(name, 2, (args, runtime) => {
    const relations = entrywise(args, runtime, ([a, b]) => chained(a, b, relate));
    const { dims, items } = toSym(relations, runtime);
    const verdicts = items.map((e) => verdictOn(e, runtime.context));
    return verdicts.includes(undefined) ? relations : logicals(dims, (k) => verdicts[k] === true);
  });
}

/** A number in a logical operation is true unless it is zero, and so is an expression. */
function asCondition(e: Expr): Expr {
  if (isCondition(e)) return e;
  return isNumber(e) ? truth(!isZero(e)) : ne(e, ZERO);
}

function logic(name: string, arity: number, combine: (...conditions: Expr[]) => Expr): Builtin {
  return builtin(name, arity, (args, runtime) => {
    const result = entrywise(args, runtime, (entries) => combine(...entries.map(asCondition)));
    const { dims, items } = toSym(result, runtime);
    return items.every((e) => e === TRUE || e === FALSE) ? logicals(dims, (k) => items[k] === TRUE) : result;
  });
}

function test(name: string, holds: (e: Expr) => boolean): Builtin {
  return builtin(name, 1, ([value], runtime) => {
    const { dims, items } = toSym(value, runtime);
    return logicals(dims, (k) => holds(items[k]));
  });
}

const isInfinite = (e: Expr) => termsOf(e).some((term) => factorsOf(term).includes(INFINITY));

function areIdentical(args: readonly Value[], runtime: Runtime): boolean {
  const [first, ...others] = args.map((arg) => toSym(arg, runtime));
  const same = (a: Expr, b: Expr) =>
    a !== NAN && (equal(a, b) || (isNumber(a) && isNumber(b) && isZero(sub(a, b))));
  return others.every(
    ({ dims, items }) => sameDims(dims, first.dims) && items.every((e, k) => same(e, first.items[k])),
  );
}

export const comparisons: readonly Builtin[] = [
  ...guarded(anySymbolic, [
    comparison('eq', eq),
    comparison('ne', ne),
    comparison('lt', lt),
    comparison('le', le),
    comparison('gt', gt),
    comparison('ge', ge),
    logic('and', 2, and),
    logic('or', 2, or),
    logic('not', 1, not),
    logic('xor', 2, (a, b) => or(and(a, not(b)), and(not(a), b))),
    test('isnan', (e) => e === NAN),
    test('isinf', isInfinite),
    test('isfinite', (e) => e !== NAN && !isInfinite(e)),
    builtin('isreal', 1, ([value], runtime) => {
      const { context } = runtime;
      const isRealEntry = (e: Expr) =>
        isConstant(e)
          ? (orUndefined(() => toComplex(e, context))?.im ?? 0) === 0
          : !(e.flags & Flag.imaginary);
      return logical(toSym(value, runtime).items.every(isRealEntry));
    }),
    builtin('isequal', [2, Infinity], (args, runtime) => logical(areIdentical(args, runtime)), {
      accepts: (args) => args.every(({ kind }) => kind === 'sym' || kind === 'symfun' || kind === 'numeric'),
    }),
  ]),
  builtin('in', 2, ([value, name], runtime) =>
    mapEntries(value, runtime, (e) => member(e, domain(asChoice(name, DOMAIN_NAMES, 'The set')))),
  ),
  builtin('piecewise', [2, Infinity], (args, runtime) =>
    entrywise(args, runtime, (entries) =>
      call(
        piecewise.fn,
        entries.map((e, k) => (k % 2 === 0 && k + 1 < entries.length ? asCondition(e) : e)),
        runtime.context.assumptions,
      ),
    ),
  ),
];
