/** matlabFunction: symbolic arrays as a function handle or a function file. */
import { compileAll } from '../../../evaluate/index.ts';
import { orUndefined } from '../../../evaluate/precise.ts';
import {
  distinct,
  type Expr,
  freeSymbolsOf,
  isCall,
  type SymbolExpr,
  some,
  symbol,
} from '../../../expr/index.ts';
import { isCondition } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { toCode } from '../../../print/code/printer.ts';
import { MATLAB } from '../../../print/code/targets.ts';
import {
  asBoolean,
  asText,
  asTexts,
  builtin,
  chars,
  countOf,
  dimsOf,
  doubles,
  type FunctionHandle,
  isScalar,
  type Runtime,
  type SymArray,
  sameDims,
  sharedParameters,
  splitOptions,
  symRow,
  toSym,
  type Value,
} from '../../api/index.ts';
import { asVariables, isName } from '../symbolic/arguments.ts';
import { temporaryNames } from './statements.ts';

/** Arrays this long repay the making of a program that computes each shared subexpression once. */
const LONG_ARRAY = 500;

interface Signature {
  readonly parameters: readonly string[];
  /** The code that reads each symbol: its own name, or an entry of a parameter that is a vector. */
  readonly names: ReadonlyMap<string, string>;
}

/** In a cell array, each cell is one parameter, which may be a vector of symbols. */
function signatureOf(vars: Value, runtime: Runtime): Signature {
  const groups = vars.kind === 'cell' ? vars.items : asVariables(vars, runtime).map((x) => symRow([x]));
  const names = new Map<string, string>();
  const parameters = groups.map((group, k) => {
    const symbols = asVariables(group, runtime);
    const parameter = symbols.length === 1 ? symbols[0].name : `in${k + 1}`;
    const [height, width] = dimsOf(group);
    symbols.forEach(({ name }, j) => {
      if (names.has(name)) throw new MathError(`'vars' names ${name} twice.`);
      const place = height === 1 ? `(:,${j + 1})` : width === 1 ? `(${j + 1},:)` : `(${j + 1})`;
      names.set(name, symbols.length === 1 ? name : parameter + place);
    });
    return parameter;
  });
  return { parameters, names };
}

/** The code for each array, from the code for all their entries. */
function arrayCodes(arrays: readonly SymArray[], entries: readonly string[]): string[] {
  let used = 0;
  return arrays.map(({ dims, items }) => {
    used += items.length;
    const own = entries.slice(used - items.length, used);
    if (own.length <= 1) return own[0] ?? `zeros(${dims})`;
    if (dims.length === 2 && dims.includes(1)) return `[${own.join(dims[0] === 1 ? ',' : ';')}]`;
    return `reshape([${own}],[${dims}])`;
  });
}

/** The values by the engine's own evaluator, if every array is a scalar and every argument a double. */
function evaluated(
  entries: readonly Expr[],
  variables: readonly SymbolExpr[],
  args: readonly Value[],
  runtime: Runtime,
): Value[] | undefined {
  const columns = args.flatMap((arg) => (arg.kind === 'numeric' && arg.type === 'double' ? [arg] : []));
  const [dims = [1, 1], ...others] = columns
    .filter((column) => !isScalar(column))
    .map((column) => column.dims);
  if (
    args.length !== variables.length ||
    columns.length !== args.length ||
    others.some((other) => !sameDims(other, dims))
  )
    return undefined;
  const results = orUndefined(() => compileAll(entries, variables, runtime.context)(...columns));
  return results?.map(({ re, im }) => doubles(re.length === countOf(dims) ? dims : [1, 1], re, im));
}

function anonymous(
  arrays: readonly SymArray[],
  { parameters, names }: Signature,
  runtime: Runtime,
): FunctionHandle {
  const entries = arrays.flatMap(({ items }) => items);
  const program = toCode(entries, MATLAB, { names });
  const codes = arrayCodes(arrays, program.results);
  const body = codes.length === 1 ? codes[0] : `deal(${codes})`;
  const isDirect =
    arrays.every(isScalar) &&
    !entries.some(isCondition) &&
    parameters.every((name) => names.get(name) === name);
  // The text of a piecewise value or an integral shows what is meant, but only the evaluator is exact for it.
  const needsEvaluator = entries.some((e) =>
    some(e, (node) => isCall(node, 'piecewise') || (node.kind === 'call' && node.fn.binds !== undefined)),
  );
  if (!(isDirect && needsEvaluator)) for (const warning of program.warnings) runtime.warn(warning);
  const written = runtime.apply('str2func', chars(`@(${parameters})${body}`));
  const invoke: FunctionHandle['invoke'] = (args, caller, nargout) => {
    const isWorthIt = isDirect && (needsEvaluator || args.some((arg) => countOf(dimsOf(arg)) >= LONG_ARRAY));
    const values = isWorthIt ? evaluated(entries, parameters.map(symbol), args, caller) : undefined;
    return values ?? (written.kind === 'function' ? caller.call(written, args, nargout) : []);
  };
  return { kind: 'function', form: 'anonymous', parameters, body, invoke };
}

interface FileOptions {
  readonly file: string;
  readonly outputs: readonly string[];
  readonly comments: readonly string[];
  readonly optimize: boolean;
}

function functionFile(
  arrays: readonly SymArray[],
  { parameters, names }: Signature,
  options: FileOptions,
  runtime: Runtime,
): FunctionHandle {
  const { outputs, comments, optimize } = options;
  const name = options.file.replace(/\.m$/, '');
  const misfit = [name, ...outputs].find((word) => !isName(word));
  if (misfit !== undefined)
    throw new MathError(`'${misfit}' is not a valid name for a function or an output.`);
  if (outputs.length !== arrays.length)
    throw new MathError(`'outputs' must name each of the ${arrays.length} results.`);
  const reused = outputs.find((output) => parameters.includes(output));
  if (reused) throw new MathError(`${reused} cannot be both an output and an argument.`);
  const entries = arrays.flatMap(({ items }) => items);
  const temporaryName = optimize ? temporaryNames(entries, [...parameters, ...outputs]) : undefined;
  const program = toCode(entries, MATLAB, { names, temporaryName });
  for (const warning of program.warnings) runtime.warn(warning);
  const lines = [
    `function ${outputs.length === 1 ? outputs[0] : `[${outputs}]`} = ${name}(${parameters})`,
    `%${name.toUpperCase()} Generated by Symbook from a symbolic expression.`,
    ...comments.flatMap((text) => text.split(/[\r\n]+/)).map((line) => `% ${line}`),
    ...program.temporaries.map(([temporary, code]) => `${temporary} = ${code};`),
    ...arrayCodes(arrays, program.results).map((code, k) => `${outputs[k]} = ${code};`),
    'end',
  ];
  runtime.writeFile(`${name}.m`, `${lines.join('\n')}\n`);
  return runtime.handleTo(name);
}

export const matlabFunction = builtin('matlabFunction', [1, Infinity], (args, runtime) => {
  const { positional, options } = splitOptions(args, ['file', 'vars', 'outputs', 'optimize', 'comments']);
  const arrays = positional.map((arg) => toSym(arg, runtime));
  const free = freeSymbolsOf(arrays.flatMap(({ items }) => items));
  const signature = signatureOf(
    options.vars ?? symRow(distinct([...(sharedParameters(positional) ?? []), ...free])),
    runtime,
  );
  const missing = free.filter(({ name }) => !signature.names.has(name)).map(({ name }) => name);
  if (missing.length > 0)
    throw new MathError(`'vars' must name every free variable, and is missing ${missing.join(', ')}.`);
  const file = options.file && asText(options.file, 'The name of the file');
  if (!file) return anonymous(arrays, signature, runtime);
  const outputs = options.outputs
    ? asTexts(options.outputs)
    : arrays.map((_, k) => (arrays.length === 1 ? 'RESULT' : `RESULT${k + 1}`));
  const comments = options.comments ? asTexts(options.comments) : [];
  const optimize = !options.optimize || asBoolean(options.optimize, runtime);
  return functionFile(arrays, signature, { file, outputs, comments, optimize }, runtime);
});
