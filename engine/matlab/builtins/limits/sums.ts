/** symsum and symprod: f, then an optional index, then the ends as two arguments or as [a, b]. */

import { definiteProduct, definiteSum, indefiniteSum, type Summation } from '../../../calculus/sum/index.ts';
import { type Context, type Expr, ONE, type SymbolExpr } from '../../../expr/index.ts';
import { type Builtin, builtin, isText, type Runtime, toSym, type Value } from '../../api/index.ts';
import { asExpr, asVariable, mainVariable, mapEntries, onBothSides } from '../symbolic/arguments.ts';

function readRange(args: readonly Value[], runtime: Runtime): { k: SymbolExpr; ends: readonly Expr[] } {
  const rest = args.slice(1);
  const isPair = (value: Value | undefined) =>
    value !== undefined && !isText(value) && toSym(value, runtime).items.length === 2;
  const namesIndex = rest.length === 3 || (rest.length === 1 ? !isPair(rest[0]) : isPair(rest[1]));
  const k = namesIndex ? asVariable(rest[0], runtime, 'The index') : mainVariable(args[0], runtime);
  const given = rest.slice(namesIndex ? 1 : 0);
  const ends =
    given.length === 1
      ? toSym(given[0], runtime).items
      : given.map((end) => asExpr(end, runtime, 'Each end of the range'));
  return { k, ends };
}

function rangeBuiltin(
  name: string,
  definite: (range: Summation, context: Context) => Expr,
  indefinite: (term: Expr, k: SymbolExpr, context: Context) => Expr,
): Builtin {
  return builtin(name, [1, 4], (args, runtime) => {
    const { k, ends } = readRange(args, runtime);
    const [from, to] = ends;
    const over = (term: Expr) =>
      from ? definite({ term, k, from, to }, runtime.context) : indefinite(term, k, runtime.context);
    return mapEntries(from ? toSym(args[0], runtime) : args[0], runtime, (e) => onBothSides(e, over));
  });
}

export const symsum = rangeBuiltin('symsum', definiteSum, indefiniteSum);
export const symprod = rangeBuiltin('symprod', definiteProduct, (term, k, context) =>
  definiteProduct({ term, k, from: ONE, to: k }, context),
);
