/** Looking inside symbolic values: their variables, sides and parts. */
import {
  children,
  compare,
  contains,
  distinct,
  type Expr,
  freeSymbolsOf,
  type SymbolExpr,
  symbolsNearestX,
} from '../../../expr/index.ts';
import { asRelation } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { displayedTerms } from '../../../print/order.ts';
import {
  anySymbolic,
  asInteger,
  type Builtin,
  builtin,
  cellRow,
  cells,
  chars,
  logicals,
  type Runtime,
  symRow,
  symScalar,
  symText,
  toSym,
  type Value,
} from '../../api/index.ts';
import { mapEntries } from './arguments.ts';

/** All the symbols in alphabetical order, or the `count` nearest x. A symbolic function's own come first. */
function variablesOf([value, count]: readonly Value[], runtime: Runtime): readonly SymbolExpr[] {
  const { items } = toSym(value, runtime);
  const own = value.kind === 'symfun' ? value.parameters : [];
  if (!count) return distinct([...own, ...freeSymbolsOf(items)]);
  const nearest = distinct([...own, ...symbolsNearestX(items)]).slice(
    0,
    asInteger(count, runtime, 'The count', 1),
  );
  return own.length ? nearest : nearest.sort(compare);
}

function side(name: string, which: 'left' | 'right'): Builtin {
  return builtin(name, 1, ([value], runtime) =>
    mapEntries(value, runtime, (e) => {
      const relation = asRelation(e);
      if (!relation)
        throw new MathError(`${name} needs an equation or an inequality, not ${symText(e, runtime)}.`);
      return relation[which];
    }),
  );
}

function partsOf(e: Expr): readonly Expr[] {
  return e.kind === 'sum' ? displayedTerms(e) : e.size === 1 ? [e] : children(e);
}

function operands([value, index]: readonly Value[], runtime: Runtime): Value {
  const { dims, items } = toSym(value, runtime);
  const pick = (e: Expr): Value => {
    const parts = partsOf(e);
    if (!index) return cellRow(parts.map(symScalar));
    const part = parts[asInteger(index, runtime, 'The index', 1) - 1];
    if (!part) throw new MathError(`The index exceeds the number of parts, which is ${parts.length}.`);
    return symScalar(part);
  };
  return items.length === 1 ? pick(items[0]) : cells(dims, items.map(pick));
}

export const inspection: readonly Builtin[] = [
  builtin('symvar', [1, 2], (args, runtime) => symRow(variablesOf(args, runtime))),
  builtin('findsym', [1, 2], (args, runtime) =>
    chars(
      variablesOf(args, runtime)
        .map(({ name }) => name)
        .join(','),
    ),
  ),
  side('lhs', 'left'),
  side('rhs', 'right'),
  builtin('children', [1, 2], operands),
  builtin('has', 2, ([value, wanted], runtime) => {
    const { dims, items } = toSym(value, runtime);
    const parts = toSym(wanted, runtime).items;
    return logicals(dims, (k) => parts.some((part) => contains(items[k], part)));
  }),
  builtin('formula', 1, ([value], runtime) => toSym(value, runtime), { accepts: anySymbolic }),
  builtin('argnames', 1, ([value]) => symRow(value.kind === 'symfun' ? value.parameters : []), {
    accepts: anySymbolic,
  }),
];
