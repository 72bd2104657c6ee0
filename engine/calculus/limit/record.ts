/** A limit that has not been worked out: limit(f, x, a), with a last argument of -1 or 1 for one side. */

import { type Expr, infinitySign, looksNegative, MINUS_ONE, ONE, type SymbolExpr } from '../../expr/index.ts';
import { type Builder, define } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import type { Side } from '../series/index.ts';
import { settledValue } from './check.ts';

const sideOf = (mark: Expr | undefined): Side | undefined => mark && (looksNegative(mark) ? 'left' : 'right');

export const limitRecord: Builder = define({
  name: 'limit',
  arity: [3, 4],
  binds: () => 'bound',
  precedence: 'product',
  evaluate: ([body, x, point, mark], evaluator) =>
    x.kind === 'symbol' ? settledValue(body, x, point, sideOf(mark), evaluator) : undefined,
  exact: (args) => {
    const [body, x, point, mark] = args;
    if (x.kind !== 'symbol') throw new MathError('The variable of a limit must be a symbol, such as x.');
    if (mark?.kind !== 'symbol') return undefined;
    const side = mark.name.toLowerCase();
    if (side !== 'left' && side !== 'right')
      throw new MathError('The side of a limit must be Left or Right.');
    return pendingLimit(body, x, point, side);
  },
  text: ([body, x, point, mark], { print, notation }) => {
    const side = sideOf(mark);
    const word = side === 'left' ? 'Left' : 'Right';
    if (notation === 'mupad')
      return `limit(${print(body)}, ${print(x)} = ${print(point)}${side ? `, ${word}` : ''})`;
    return `limit(${print(body)}, ${print(x)}, ${print(point)}${side ? `, '${side}'` : ''})`;
  },
  latex: ([body, x, point, mark], { print }) => {
    const target = mark
      ? `{${print(point, 'product')}}^{${sideOf(mark) === 'left' ? '-' : '+'}}`
      : print(point);
    return `\\lim_{${print(x)} \\to ${target}} ${print(body, 'product')}`;
  },
});

export function pendingLimit(e: Expr, x: SymbolExpr, point: Expr, side?: Side): Expr {
  if (!side || infinitySign(point)) return limitRecord(e, x, point);
  return limitRecord(e, x, point, side === 'left' ? MINUS_ONE : ONE);
}
