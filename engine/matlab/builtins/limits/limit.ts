/** limit(f), limit(f, a), limit(f, x, a), each with an optional 'left' or 'right'. */

import { limit } from '../../../calculus/limit/index.ts';
import { ZERO } from '../../../expr/index.ts';
import { asChoice, asText, builtin, isText, toSym, type Value } from '../../api/index.ts';
import { asExpr, asVariable, mainVariable, mapEntries, onBothSides } from '../symbolic/arguments.ts';

function isSide(value: Value): boolean {
  return isText(value) && /^(left|right)$/i.test(asText(value));
}

export const limitBuiltin = builtin('limit', [1, 4], (args, runtime) => {
  const last = args[args.length - 1];
  const hasSide = args.length === 4 || (args.length === 3 && isSide(last));
  const side = hasSide ? asChoice(last, ['left', 'right'], 'The side') : undefined;
  const [f, ...rest] = hasSide ? args.slice(0, -1) : args;
  const x = rest.length === 2 ? asVariable(rest[0], runtime) : mainVariable(f, runtime);
  const point = rest.length > 0 ? asExpr(rest[rest.length - 1], runtime, 'The point') : ZERO;
  return mapEntries(toSym(f, runtime), runtime, (e) =>
    onBothSides(e, (part) => limit(part, x, point, side, runtime.context)),
  );
});
