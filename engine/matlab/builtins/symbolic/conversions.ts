/** From symbolic values to numbers and text. */

import { resolveByValue } from '../../../evaluate/resolve.ts';
import { type Expr, isWholeNumber } from '../../../expr/index.ts';
import { matrixOfRows, round } from '../../../functions/index.ts';
import { toLatex } from '../../../print/index.ts';
import {
  anySymbolic,
  type Builtin,
  builtin,
  castNumeric,
  chars,
  exactEntries,
  guarded,
  INTEGER_TYPES,
  type IntegerType,
  integers,
  type Runtime,
  rowsOf,
  type SymArray,
  symText,
  toDouble,
  toSym,
  type Value,
} from '../../api/index.ts';

/** An array as one expression, so that it prints on one line and reads back. */
function asOneExpr({ dims, items }: SymArray): Expr {
  return items.length === 1 ? items[0] : matrixOfRows(items.length ? rowsOf(dims, items) : []);
}

/** Rounds exactly where it can, since a double would lose the last digits of a 64-bit integer. */
function toIntegers(value: Value, type: IntegerType, runtime: Runtime): Value {
  const { dims, items } = toSym(value, runtime);
  const approximate = castNumeric(toDouble(value, runtime), type);
  if (approximate.im) return approximate;
  const entries = exactEntries(approximate).map((nearby, k) => {
    const exact = resolveByValue(round(items[k]), runtime.context);
    return isWholeNumber(exact) ? exact.num : nearby;
  });
  return integers(type, dims, entries);
}

export const conversions: readonly Builtin[] = [
  ...guarded(anySymbolic, [
    builtin('double', 1, ([value], runtime) => toDouble(value, runtime)),
    builtin('single', 1, ([value], runtime) => castNumeric(toDouble(value, runtime), 'single')),
    ...INTEGER_TYPES.map((type) => builtin(type, 1, ([value], runtime) => toIntegers(value, type, runtime))),
    builtin('char', 1, ([value], runtime) => chars(symText(asOneExpr(toSym(value, runtime)), runtime))),
  ]),
  builtin('latex', 1, ([value], runtime) =>
    chars(toLatex(asOneExpr(toSym(value, runtime)), { notation: runtime.dialect.name, names: 'plain' })),
  ),
];
