/** The arithmetic operators on symbolic arrays. Those that solve a system, such as `\`, are in the linear pack. */
import {
  add,
  asSmallInteger,
  call,
  div,
  type Expr,
  float,
  mul,
  neg,
  ONE,
  pow,
  signOf,
  sub,
  sum,
  ZERO,
} from '../../../expr/index.ts';
import { asRelation, conj, refineNode } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  type Builtin,
  builtin,
  checkedCount,
  dimsOf,
  dimsText,
  guarded,
  isScalar,
  isText,
  type Runtime,
  type SymArray,
  syms,
  toSym,
  transpose,
  type Value,
} from '../../api/index.ts';
import { likeArguments, onBothSides } from './arguments.ts';
import { applyFunction, entrywise } from './entrywise.ts';

type Operation = (a: Expr, b: Expr) => Expr;

/** Whether an operation on both sides of an inequality keeps its direction (1) or turns it (-1). */
type Direction = (other: Expr, inequalityIsFirst: boolean, runtime: Runtime) => number | undefined;

/** An operation on an equation or an inequality is done to both its sides. */
function onRelations(operation: Operation, direction: Direction, a: Expr, b: Expr, runtime: Runtime): Expr {
  const [first, second] = [asRelation(a), asRelation(b)];
  const relation = first && first.name !== 'eq' ? a : second ? b : a;
  if (relation.kind !== 'call' || !(first ?? second)) return operation(a, b);
  const sides = [
    operation(first?.left ?? a, second?.left ?? b),
    operation(first?.right ?? a, second?.right ?? b),
  ];
  if (relation.fn.name === 'eq') return call(relation.fn, sides);
  const other = relation === a ? b : a;
  const sign = asRelation(other) ? undefined : direction(other, relation === a, runtime);
  if (!sign)
    throw new MathError(
      'The direction of this inequality would be unknown. Take its sides with lhs and rhs.',
    );
  return call(relation.fn, sign > 0 ? sides : sides.toReversed());
}

/** A float made with few digits takes part with as many as the session now keeps. */
function widened(e: Expr, digits: number): Expr {
  return e.kind === 'float' && e.digits < digits ? float(e.value, digits) : e;
}

function arithmetic(operation: Operation, direction: Direction) {
  return (args: readonly Value[], runtime: Runtime): Value => {
    const { digits, assumptions } = runtime.context;
    const refined: Operation = (a, b) => refineNode(operation(a, b), assumptions);
    return entrywise(args, runtime, ([a, b]) =>
      onRelations(refined, direction, widened(a, digits), widened(b, digits), runtime),
    );
  };
}

const signOfFactor: Direction = (other, _, { context }) => signOf(other, context.assumptions);
const plus = arithmetic(add, () => 1);
const minus = arithmetic(sub, (_, isFirst) => (isFirst ? 1 : -1));
const times = arithmetic(mul, signOfFactor);
const divide = arithmetic(div, (other, isFirst, runtime) =>
  isFirst ? signOfFactor(other, isFirst, runtime) : undefined,
);
const power = arithmetic(pow, () => undefined);

/** Text beside a symbolic value is one formula, not a row of characters. */
function isSingle(value: Value): boolean {
  return isText(value) || isScalar(value.kind === 'symfun' ? value.body : value);
}

function matrixProduct(a: SymArray, b: SymArray, runtime: Runtime): SymArray {
  const [[height, inner], [depth, width]] = [a.dims, b.dims];
  if (inner !== depth || a.dims.length > 2 || b.dims.length > 2) {
    throw new MathError(
      `A ${dimsText(a.dims)} matrix cannot multiply a ${dimsText(b.dims)} one: the inner dimensions must agree. For a product entry by entry, use .* instead.`,
    );
  }
  const term = (x: Expr, y: Expr) =>
    asRelation(x) ? onBothSides(x, (side) => mul(side, y)) : onBothSides(y, (side) => mul(x, side));
  const items = Array.from({ length: checkedCount([height, width], 'sym') }, (_, k) => {
    runtime.context.budget.tick(2 * inner);
    const [row, column] = [k % height, Math.floor(k / height)];
    const terms = Array.from({ length: inner }, (_, j) =>
      term(a.items[row + j * height], b.items[j + column * depth]),
    );
    return terms.some(asRelation)
      ? terms.reduce((x, y) => onRelations(add, () => 1, x, y, runtime))
      : sum(terms);
  });
  return syms([height, width], items);
}

function matrixPower(base: SymArray, exponent: number, runtime: Runtime): SymArray {
  const [size] = base.dims;
  let result = syms(
    base.dims,
    base.items.map((_, k) => (k % (size + 1) === 0 ? ONE : ZERO)),
  );
  for (const bit of exponent.toString(2)) {
    result = matrixProduct(result, result, runtime);
    if (bit === '1') result = matrixProduct(result, base, runtime);
  }
  return result;
}

/** The exponent of a square matrix, if it is a whole number and not negative. */
function wholeExponent([base, exponent]: readonly Value[]): number | undefined {
  const [height, width, ...pages] = dimsOf(base.kind === 'symfun' ? base.body : base);
  if (height !== width || pages.length > 0 || !isScalar(exponent)) return undefined;
  const n =
    exponent.kind === 'sym'
      ? asSmallInteger(exponent.items[0])
      : exponent.kind === 'numeric' && !exponent.im
        ? exponent.re[0]
        : undefined;
  return n !== undefined && Number.isSafeInteger(n) && n >= 0 ? n : undefined;
}

function transposed(args: readonly Value[], runtime: Runtime): Value {
  return likeArguments(transpose(toSym(args[0], runtime)), args);
}

export const operators: readonly Builtin[] = guarded(
  (args) => anySymbolic(args) && !args.some(({ kind }) => kind === 'string'),
  [
    builtin('plus', 2, plus),
    builtin('minus', 2, minus),
    builtin('times', 2, times),
    builtin('rdivide', 2, divide),
    builtin('ldivide', 2, (args, runtime) => divide(args.toReversed(), runtime)),
    builtin('power', 2, power),
    builtin('uplus', 1, ([a]) => a),
    builtin('uminus', 1, (args, runtime) =>
      entrywise(args, runtime, ([a]) =>
        onRelations(
          (e) => neg(e),
          () => -1,
          a,
          ONE,
          runtime,
        ),
      ),
    ),
    builtin('mtimes', 2, (args, runtime) =>
      args.some(isSingle)
        ? times(args, runtime)
        : likeArguments(matrixProduct(toSym(args[0], runtime), toSym(args[1], runtime), runtime), args),
    ),
    builtin('mrdivide', 2, divide, { accepts: ([, divisor]) => isSingle(divisor) }),
    builtin('mldivide', 2, (args, runtime) => divide(args.toReversed(), runtime), {
      accepts: ([divisor]) => isSingle(divisor),
    }),
    builtin('mpower', 2, power, { accepts: (args) => args.every(isSingle) }),
    builtin(
      'mpower',
      2,
      (args, runtime) =>
        likeArguments(matrixPower(toSym(args[0], runtime), wholeExponent(args) ?? 0, runtime), args),
      {
        accepts: (args) => wholeExponent(args) !== undefined,
      },
    ),
    builtin('transpose', 1, transposed),
    builtin('ctranspose', 1, (args, runtime) =>
      entrywise([transposed(args, runtime)], runtime, (entries) => applyFunction(conj.fn, entries, runtime)),
    ),
  ],
);
