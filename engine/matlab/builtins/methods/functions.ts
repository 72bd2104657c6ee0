/** The function that a numerical method is given. */
import { MathError } from '../../../number/errors.ts';
import { asText, type FunctionHandle, isText, type Runtime, type Value } from '../../api/index.ts';
import { asFunction } from '../base/workspace.ts';

/** A handle, a function's name, or a formula as text. */
export function asCallable(value: Value, runtime: Runtime): FunctionHandle {
  if (value.kind === 'sym')
    throw new MathError(
      'A numerical method needs a function, not a symbolic expression. Convert it with matlabFunction.',
    );
  const isFormula =
    isText(value) && !/^\s*(@|\w{2,}\s*$)/.test(asText(value)) && !runtime.functionKind(asText(value));
  return asFunction(isFormula ? runtime.apply('inline', value) : value, runtime);
}
