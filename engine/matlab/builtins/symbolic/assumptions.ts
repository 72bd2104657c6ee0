/** The session's assumptions and its number of digits. */
import { dependsOn, type Expr, FALSE, freeSymbolsOf, TRUE } from '../../../expr/index.ts';
import { assuming, forgetting, isCondition, PROPERTIES } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { checkLimit } from '../../../number/limits.ts';
import {
  asChoice,
  asInteger,
  asTexts,
  type Builtin,
  builtin,
  chars,
  type Runtime,
  scalar,
  symRow,
  symText,
  toSym,
  type Value,
} from '../../api/index.ts';

/** The conditions of assume(x > 0) or assume(x, 'real'). There are none for assume(x, 'clear'). */
function conditionsOf([subject, words]: readonly Value[], runtime: Runtime): readonly Expr[] {
  const { items } = toSym(subject, runtime);
  if (words) {
    const names = asTexts(words, 'The assumption').map((word) =>
      asChoice(chars(word), [...PROPERTIES.keys(), 'clear'], 'The assumption'),
    );
    return names.flatMap((name) => items.flatMap((e) => PROPERTIES.get(name)?.(e) ?? []));
  }
  const conditions = subject.kind === 'numeric' ? Array.from(subject.re, (x) => (x ? TRUE : FALSE)) : items;
  const misfit = conditions.find((e) => !isCondition(e) || e === FALSE);
  if (misfit)
    throw new MathError(
      `${symText(misfit, runtime)} cannot be assumed. Give a condition on a symbol, such as x > 0.`,
    );
  return conditions;
}

function assume(args: readonly Value[], runtime: Runtime, replaces: boolean): undefined {
  const conditions = conditionsOf(args, runtime);
  const { assumptions } = runtime.context;
  const kept = replaces ? forgetting(assumptions, freeSymbolsOf(toSym(args[0], runtime).items)) : assumptions;
  runtime.updateContext({ assumptions: assuming(kept, ...conditions) });
}

function digits([count]: readonly Value[], runtime: Runtime, nargout: number): Value | undefined {
  const before = runtime.context.digits;
  if (count) {
    const wanted = asInteger(
      count.kind === 'char' ? toSym(count, runtime) : count,
      runtime,
      'The number of digits',
      1,
    );
    checkLimit('precisionDigits', wanted);
    runtime.updateContext({ digits: wanted });
  } else if (nargout === 0) runtime.print(`Digits = ${before}\n`);
  return nargout > 0 ? scalar(before) : undefined;
}

export const settings: readonly Builtin[] = [
  builtin('assume', [1, 2], (args, runtime) => assume(args, runtime, true)),
  builtin('assumeAlso', [1, 2], (args, runtime) => assume(args, runtime, false)),
  builtin('assumptions', [0, 1], ([subject], runtime) => {
    const symbols = subject && freeSymbolsOf(toSym(subject, runtime).items);
    return symRow(
      runtime.context.assumptions.conditions.filter((e) => symbols?.some((x) => dependsOn(e, x)) ?? true),
    );
  }),
  builtin('digits', [0, 1], digits),
];
