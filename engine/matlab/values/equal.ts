import { equal } from '../../expr/index.ts';
import type { Runtime } from '../api/runtime.ts';
import { toNumeric, toStrings } from './convert.ts';
import { fieldOf } from './create.ts';
import { isArray, sameDims } from './dims.ts';
import { toSym } from './symbolic.ts';
import type { Dims, NumericArray, Value } from './types.ts';

function sameItems<T>(
  a: { dims: Dims; items: readonly T[] },
  b: typeof a,
  same: (x: T, y: T) => boolean,
): boolean {
  return sameDims(a.dims, b.dims) && a.items.every((item, k) => same(item, b.items[k]));
}

function sameNumbers(a: NumericArray, b: NumericArray, nanIsEqual: boolean): boolean {
  const same = (x = 0, y = 0) => x === y || (nanIsEqual && Number.isNaN(x) && Number.isNaN(y));
  const sameEntry = (x: number, k: number) =>
    a.exact && b.exact ? a.exact[k] === b.exact[k] : same(x, b.re[k]) && same(a.im?.[k], b.im?.[k]);
  return sameDims(a.dims, b.dims) && a.re.every(sameEntry);
}

/** The test of `isequal`: the same size and contents, whatever the numeric class or the order of fields. */
export function equalValues(a: Value, b: Value, runtime: Runtime, nanIsEqual = false): boolean {
  const same = (x: Value, y: Value) => equalValues(x, y, runtime, nanIsEqual);
  const both = (...kinds: Value['kind'][]) => kinds.includes(a.kind) && kinds.includes(b.kind);
  runtime.context.budget.tick();
  if (both('numeric', 'char')) return sameNumbers(toNumeric(a, runtime), toNumeric(b, runtime), nanIsEqual);
  if (both('char', 'string'))
    return sameItems(toStrings(a, runtime), toStrings(b, runtime), (x, y) => x === y);
  if (both('sym', 'symfun', 'numeric', 'char')) return sameItems(toSym(a, runtime), toSym(b, runtime), equal);
  if (a.kind === 'cell' && b.kind === 'cell') return sameItems(a, b, same);
  if (a.kind === 'struct' && b.kind === 'struct') {
    const sameFields =
      a.fields.length === b.fields.length && a.fields.every((field) => b.fields.includes(field));
    return (
      sameFields &&
      sameItems(a, b, (x, y) => a.fields.every((field) => same(fieldOf(x, field), fieldOf(y, field))))
    );
  }
  if (a.kind === 'object' && b.kind === 'object') return a.type === b.type && a.data === b.data;
  if (a.kind === 'function' && b.kind === 'function' && a.form === 'named')
    return b.form === 'named' && a.body === b.body;
  return !isArray(a) && a === b;
}
