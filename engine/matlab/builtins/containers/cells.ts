/** Cell arrays, and applying a function to each element of an array. */
import { MathError } from '../../../number/errors.ts';
import {
  type ArrayValue,
  asArray,
  asBoolean,
  asCell,
  asReals,
  asStruct,
  asText,
  type Builtin,
  builtin,
  cells,
  chars,
  columnMajor,
  concatenate,
  countOf,
  type Dims,
  describe,
  dimsOf,
  elementAt,
  type FunctionHandle,
  fieldOf,
  IdentifiedError,
  isArray,
  isScalar,
  isText,
  type Runtime,
  reshape,
  rowsOf,
  sameDims,
  scalar,
  splitOptions,
  struct,
  type Value,
  zeros,
} from '../../api/index.ts';
import { sliceAlong } from '../base/reductions.ts';
import { asFunction } from '../base/workspace.ts';

function elementsOf(array: ArrayValue): Value[] {
  return Array.from({ length: countOf(array.dims) }, (_, k) => elementAt(array, k));
}

function uniformArray(dims: Dims, results: readonly Value[], runtime: Runtime): Value {
  const misfit = results.find(
    (result) => !isScalar(result) || result.kind === 'cell' || result.kind === 'function',
  );
  if (misfit) {
    throw new MathError(
      `Each result must be a scalar, not a ${describe(misfit)}. Add 'UniformOutput', false to get a cell array.`,
    );
  }
  const joined = results.length === 0 ? zeros(dims) : concatenate(results, 1, runtime);
  return isArray(joined) ? reshape(joined, dims) : joined;
}

/** Calls the function once for each position, and gives a list of results for each of its outputs. */
function mapper(
  name: string,
  elements: (value: Value) => readonly Value[],
  dimsFor: (value: Value) => Dims,
): Builtin {
  return builtin(name, [2, Infinity], (args, runtime, nargout) => {
    const abbreviated = (arg: Value, k: number) =>
      k >= 2 && isText(arg) && /^un(i(f(o(r(m(output)?)?)?)?)?)?$/i.test(asText(arg));
    const spelt = args.map((arg, k) =>
      abbreviated(arg, k) && k + 1 < args.length ? chars('UniformOutput') : arg,
    );
    const {
      positional: [fn, ...inputs],
      options,
    } = splitOptions(spelt, ['UniformOutput', 'ErrorHandler'], 2);
    const isUniform = !options.UniformOutput || asBoolean(options.UniformOutput, runtime);
    const dims = dimsFor(inputs[0]);
    if (!inputs.every((input) => sameDims(dimsFor(input), dims)))
      throw new MathError(`The arrays given to ${name} must all have one size.`);
    const [handle, lists] = [asFunction(fn, runtime), inputs.map(elements)];
    const calls = lists[0].map((_, k) =>
      callWithHandler(
        handle,
        lists.map((list) => list[k]),
        k,
        options.ErrorHandler,
        runtime,
        nargout,
      ),
    );
    if (calls.some((results) => results.length === 0)) return undefined;
    return Array.from({ length: Math.max(1, nargout) }, (_, output) => {
      const results = calls.map((each) => each[output]);
      if (isUniform) return uniformArray(dims, results, runtime);
      return name === 'structfun'
        ? struct(asStruct(inputs[0]).fields.map((field, k) => [field, results[k]]))
        : cells(dims, results);
    });
  });
}

function callWithHandler(
  fn: FunctionHandle,
  args: readonly Value[],
  index: number,
  handler: Value | undefined,
  runtime: Runtime,
  nargout: number,
): readonly Value[] {
  if (!handler) return runtime.call(fn, args, nargout);
  let results: readonly Value[] = [];
  const error = runtime.attempt(() => {
    results = runtime.call(fn, args, nargout);
  });
  if (!error) return results;
  const identifier = error instanceof IdentifiedError ? error.identifier : '';
  const report = struct([
    ['message', chars(error.message)],
    ['identifier', chars(identifier)],
    ['index', scalar(index + 1)],
  ]);
  return runtime.call(asFunction(handler, runtime), [report, ...args], nargout);
}

function fieldValues(value: Value): Value[] {
  const { fields, items } = asStruct(value);
  if (items.length !== 1) throw new MathError('structfun takes a single struct.');
  return fields.map((field) => fieldOf(items[0], field));
}

function cutAlong(array: ArrayValue, axis: number, sizes: Value | undefined, runtime: Runtime): ArrayValue[] {
  if (!sizes) return [array];
  let end = 0;
  const ends = Array.from(asReals(sizes, runtime), (size) => {
    end += size;
    return end;
  });
  if (end !== array.dims[axis])
    throw new MathError(`The sizes of the blocks must add up to ${array.dims[axis]}.`);
  return ends.map((stop, k) => sliceAlong(array, axis, ends[k - 1] ?? 0, stop));
}

export const cellFunctions: readonly Builtin[] = [
  mapper('cellfun', (value) => asCell(value, 'Each array given to cellfun').items, dimsOf),
  mapper(
    'arrayfun',
    (value) => elementsOf(asArray(value)),
    (value) => asArray(value).dims,
  ),
  mapper('structfun', fieldValues, (value) => [asStruct(value).fields.length, 1]),
  builtin('bsxfun', 3, ([fn, a, b], runtime) => runtime.apply(asFunction(fn, runtime), a, b)),
  builtin('num2cell', 1, ([value]) => cells(asArray(value).dims, elementsOf(asArray(value)))),
  builtin('cell2mat', 1, ([value], runtime) => {
    const { dims, items } = asCell(value);
    return concatenate(
      rowsOf(dims, items).map((parts) => concatenate(parts, 1, runtime)),
      0,
      runtime,
    );
  }),
  builtin('mat2cell', [2, 3], ([value, heights, widths], runtime) => {
    const blocks = cutAlong(asArray(value), 0, heights, runtime).map((band) =>
      cutAlong(band, 1, widths, runtime),
    );
    return cells([blocks.length, blocks[0]?.length ?? 0], columnMajor(blocks));
  }),
  builtin('celldisp', 1, ([value], runtime) => {
    for (const [k, item] of asCell(value).items.entries()) runtime.show(`ans{${k + 1}}`, item);
  }),
];
