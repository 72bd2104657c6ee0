/** Expressions, symbolic functions, strings and function handles as things to plot. */
import { NoValue } from '../../../evaluate/index.ts';
import { some } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { type Field, type Formula, formulaOf, realParts } from '../../../plot/index.ts';
import {
  asText,
  type FunctionHandle,
  isText,
  numel,
  type Runtime,
  scalar,
  toDouble,
  toSym,
  type Value,
} from '../../api/index.ts';
import { isName, parseFormula } from '../symbolic/arguments.ts';

/** One formula for each entry of the value. A function known only by name is taken to have the `usual` variables. */
export function formulasIn(value: Value, runtime: Runtime, usual: readonly string[]): Formula[] {
  if (value.kind === 'cell') return value.items.flatMap((item) => formulasIn(item, runtime, usual));
  if (value.kind === 'function') return formulasOfHandle(value, runtime, usual);
  if (isText(value)) return [formulaOfText(asText(value), runtime, usual)];
  const parameters =
    value.kind === 'symfun' && value.parameters.length === usual.length ? value.parameters : undefined;
  return toSym(value, runtime).items.map((e) =>
    blankWithoutValue(formulaOf(e, runtime.context, parameters), runtime),
  );
}

function formulaOfText(text: string, runtime: Runtime, usual: readonly string[]): Formula {
  if (isName(text) && text.length > 2 && text !== 'theta' && runtime.functionKind(text))
    return formulaOfHandle(runtime.handleTo(text), runtime, usual);
  const e = parseFormula(text.replace(/\.([*/^])/g, '$1'), runtime);
  const callsScript = some(
    e,
    (node) => node.kind === 'call' && !!node.fn.isAbstract && !!runtime.functionKind(node.fn.name),
  );
  if (!callsScript) return { ...formulaOf(e, runtime.context), text };
  const [handle] = runtime.evaluate(`@(${formulaOf(e, runtime.context).variables.join(',')}) ${text}`, 1);
  return formulasIn(handle, runtime, usual)[0];
}

/** A formula in square brackets, such as `@(x) [sin(x), cos(x)]`, is one for each of its entries. */
function formulasOfHandle(handle: FunctionHandle, runtime: Runtime, usual: readonly string[]): Formula[] {
  if (!handle.body.startsWith('[')) return [formulaOfHandle(handle, runtime, usual)];
  const length = numel(runtime.apply(handle, ...handle.parameters.map(() => scalar(1))));
  return Array.from({ length }, (_, entry) => formulaOfHandle(handle, runtime, usual, entry));
}

/** It is called one point at a time, which is right whether or not it was written for arrays. */
function formulaOfHandle(
  handle: FunctionHandle,
  runtime: Runtime,
  usual: readonly string[],
  entry?: number,
): Formula {
  const isNamed = handle.form === 'named';
  const variables = isNamed ? usual : handle.parameters;
  const field: Field = (...inputs) => {
    const [re, im] = [new Float64Array(inputs[0].length), new Float64Array(inputs[0].length)];
    for (let k = 0; k < re.length; k++) {
      runtime.context.budget.tick();
      const result = toDouble(
        runtime.apply(handle, ...variables.map((_, axis) => scalar(inputs[axis][k]))),
        runtime,
      );
      if (result.re.length > 1 && entry === undefined)
        throw new MathError('The function to plot must give one number at each point.');
      [re[k], im[k]] = [result.re[entry ?? 0] ?? NaN, result.im?.[entry ?? 0] ?? 0];
    }
    return realParts({ re, im }, re.length);
  };
  return {
    text: isNamed ? `${handle.body}(${usual.join(', ')})` : handle.body,
    // Its arguments go by position, so one that has too few takes the first of the usual names.
    variables: variables.length < usual.length ? usual.slice(0, variables.length) : variables,
    over: () => field,
  };
}

/** An unevaluated transform or the like leaves the plot blank, with a warning, and the script goes on. */
function blankWithoutValue(formula: Formula, runtime: Runtime): Formula {
  const over = (variables: readonly string[]): Field => {
    try {
      return formula.over(variables);
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      runtime.warn(`Nothing is drawn. ${error.message}`);
      return (points) => points.map(() => NaN);
    }
  };
  return { ...formula, over };
}

/** Handles plotted together share the names of the first one's arguments, whatever they call their own. */
export function withSharedNames(formulas: readonly Formula[], values: readonly Value[]): readonly Formula[] {
  return values.every(({ kind }) => kind === 'function')
    ? formulas.map((each) => ({ ...each, variables: formulas[0].variables }))
    : formulas;
}
