/** Builtins that are short formulas in the language itself, and so take doubles and symbolic values alike. */
import { MathError } from '../../../number/errors.ts';
import { type Builtin, builtin, isNull, isTrue } from '../../api/index.ts';

interface Definition {
  /** Statements that come before the results. */
  readonly steps?: string;
  /** A condition on the arguments, and the words that end "NAME needs ..." when it fails. */
  readonly needs?: readonly [condition: string, wording: string];
}

/**
 * The signature is written `name(x; p = 2)`: a parameter with a default may be left out, or given as `[]`.
 * There is one formula for each result.
 */
export function defined(
  signature: string,
  results: string | readonly string[],
  { steps, needs }: Definition = {},
): Builtin {
  const name = signature.slice(0, signature.indexOf('('));
  const parameters = signature
    .slice(name.length + 1, -1)
    .split('; ')
    .filter(Boolean)
    .map((each) => each.split(' = '));
  const required = parameters.filter(([, usual]) => !usual).length;
  return builtin(name, [required, parameters.length], (args, runtime, nargout) => {
    const workspace = runtime.otherWorkspace('empty');
    const value = (formula: string) => runtime.evaluate(formula, 1, workspace)[0];
    for (const [k, [parameter, usual]] of parameters.entries())
      workspace.set(parameter, usual && (!args[k] || isNull(args[k])) ? value(usual) : args[k]);
    if (needs && !isTrue(value(needs[0]), runtime)) throw new MathError(`${name} needs ${needs[1]}.`);
    if (steps) runtime.evaluate(steps, 0, workspace);
    return [results].flat().slice(0, Math.max(1, nargout)).map(value);
  });
}
