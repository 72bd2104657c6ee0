import { MathError } from '../../../number/errors.ts';
import { toPretty } from '../../../print/pretty/index.ts';
import { builtin, rowsOf, toSym } from '../../api/index.ts';

export const pretty = builtin('pretty', 1, ([value], runtime) => {
  const { dims, items } = toSym(value, runtime);
  if (dims.length > 2)
    throw new MathError('pretty prints a single expression or a matrix, not an array of more dimensions.');
  const notation = runtime.dialect.doubleEqualsSign ? 'current' : 'classic';
  const shown =
    items.length === 0 ? '[]' : toPretty(rowsOf(dims, items), { budget: runtime.context.budget, notation });
  runtime.print(`${shown}\n\n`);
  return undefined;
});
