/** Base functions that keep symbolic arguments exact. */
import { vpa } from '../../../evaluate/index.ts';
import { add, div, type Expr, integer, isZero, mul, pow, rational, sub } from '../../../expr/index.ts';
import { fix, isCondition, round } from '../../../functions/index.ts';
import {
  anySymbolic,
  asInteger,
  type Builtin,
  builtin,
  checkedCount,
  guarded,
  logicals,
  type Runtime,
  symRow,
  toSym,
  type Value,
} from '../../api/index.ts';
import { symbolicTruth } from '../../values/symbolic.ts';
import { asExpr, finished } from '../symbolic/arguments.ts';
import { applyFunction, entrywise } from '../symbolic/entrywise.ts';

/** A formula counts as nonzero, where a condition would have to be decided. */
function nonzero(value: Value, runtime: Runtime): Value {
  const { dims, items } = toSym(value, runtime);
  return logicals(dims, (k) =>
    isCondition(items[k]) ? symbolicTruth(items[k], runtime) : !isZero(items[k]),
  );
}

function linspace([from, to, given]: readonly Value[], runtime: Runtime): Value {
  const [a, b] = [from, to].map((end) => asExpr(end, runtime, 'Each end'));
  const length = checkedCount([1, given ? asInteger(given, runtime, 'The number of points', 0) : 100], 'sym');
  const point = (k: number): Expr =>
    add(mul(rational(length - 1 - k, length - 1), a), mul(rational(k, length - 1), b));
  return symRow(Array.from({ length }, (_, k) => (length === 1 ? b : finished(point(k), runtime))));
}

export const everyday: readonly Builtin[] = [
  ...guarded(anySymbolic, [
    builtin('rem', 2, (args, runtime) =>
      entrywise(args, runtime, ([a, b]) => sub(a, mul(b, applyFunction(fix.fn, [div(a, b)], runtime)))),
    ),
    builtin('round', 2, (args, runtime) =>
      entrywise(args, runtime, ([e, places]) => {
        const scale = pow(integer(10), places);
        const rounded = div(applyFunction(round.fn, [mul(e, scale)], runtime), scale);
        return e.kind === 'float' ? vpa(rounded, e.digits, runtime.context) : rounded;
      }),
    ),
  ]),
  builtin('linspace', [2, 3], linspace, { accepts: (args) => anySymbolic(args.slice(0, 2)) }),
  ...guarded(
    (args) => anySymbolic(args.slice(0, 1)),
    ['find', 'any', 'all', 'nnz'].map((name) =>
      builtin(name, [1, 3], ([value, ...rest], runtime, nargout) => {
        const truths = nonzero(value, runtime);
        const results = runtime.call(name, [truths, ...rest], Math.max(1, nargout));
        return nargout < 3 ? results : [results[0], results[1], runtime.apply('nonzeros', value)];
      }),
    ),
  ),
];
