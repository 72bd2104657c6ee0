/** Making symbolic values: sym, syms, str2sym and symfun. */
import {
  abstractFunction,
  call,
  type DoubleReading,
  type Expr,
  fromComplexDouble,
  isCall,
  type SymbolExpr,
  symbol,
} from '../../../expr/index.ts';
import { assuming, forgetting, itemsOf, PROPERTIES } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asChoice,
  asDims,
  asText,
  asTexts,
  type Builtin,
  builtin,
  cellColumn,
  chars,
  checkedCount,
  type Dims,
  dimsOf,
  isSymbolic,
  isText,
  type Runtime,
  type SymArray,
  strideOf,
  symFunction,
  symMatrix,
  symScalar,
  syms,
  toDouble,
  toSym,
  type Value,
  zeros,
} from '../../api/index.ts';
import { asVariables, isName, parseFormula } from './arguments.ts';

/** The names that mean a constant even where a symbol's name is expected. */
const CONSTANT_NAMES = new Set(['pi', 'Inf', 'inf', 'NaN', 'nan']);
const CLEARING_WORDS = ['clear', 'unreal'];

function isFlag(word: string): boolean {
  return PROPERTIES.has(word) || CLEARING_WORDS.includes(word);
}

/** Replaces what was assumed of the symbols by the properties that the flags name. */
function applyFlags(symbols: readonly SymbolExpr[], flags: readonly string[], runtime: Runtime): void {
  const conditions = flags.flatMap((flag) => symbols.flatMap((x) => PROPERTIES.get(flag)?.(x) ?? []));
  runtime.updateContext({
    assumptions: assuming(forgetting(runtime.context.assumptions, symbols), ...conditions),
  });
}

/** A formula's value as an array: square brackets make a vector or a matrix. */
function arrayOfFormula(e: Expr): SymArray {
  if (!isCall(e, 'matrix') && !isCall(e, 'list')) return symScalar(e);
  if (e.args.length === 0) return syms([0, 0], []);
  const rows = e.args.every((row) => isCall(row, 'list')) ? e.args.map(itemsOf) : [e.args];
  if (rows.some((row) => row.length !== rows[0].length))
    throw new MathError('The rows of a matrix must have the same length.');
  return symMatrix(rows);
}

function fromText(text: string, runtime: Runtime): SymArray {
  const trimmed = text.trim();
  if (trimmed === '') return syms([0, 0], []);
  // The classic dialect prints the imaginary unit as i, which must read back.
  const isOwnName = trimmed === 'I' || (trimmed === 'i' && runtime.dialect.name === 'current');
  return isOwnName ? symScalar(symbol(trimmed)) : arrayOfFormula(parseFormula(trimmed, runtime));
}

function fromTexts(value: Value, runtime: Runtime): SymArray {
  if (isText(value)) return fromText(asText(value), runtime);
  const items = asTexts(value).map((text) => parseFormula(text, runtime));
  return syms(value.kind === 'char' ? [items.length, 1] : dimsOf(value), items);
}

/** a1, a2, ... for a vector and A1_1, A1_2, ... for a matrix, unless the name places the subscripts with %d. */
function numberedSymbols(name: string, dims: Dims): SymArray {
  const items = Array.from({ length: checkedCount(dims, 'sym') }, (_, k) => {
    const all = dims.map((extent, axis) => (Math.floor(k / strideOf(dims, axis)) % extent) + 1);
    const places = name.split('%d').length - 1;
    const subscripts = dims.length === 2 && dims.includes(1) && places < 2 ? [k + 1] : all;
    const full = places
      ? subscripts.reduce((text, n) => text.replace('%d', `${n}`), name)
      : name + subscripts.join('_');
    return symbol(checkedName(full));
  });
  return syms(dims, items);
}

function checkedName(name: string): string {
  if (isName(name)) return name;
  throw new MathError(
    `'${name}' is not a valid name: a name is a letter followed by letters, digits or underscores.`,
  );
}

function fromNumbers(value: Value, reading: DoubleReading, runtime: Runtime): SymArray {
  const { dims, re, im } = toDouble(value, runtime);
  checkedCount(dims, 'sym');
  const entry = (x: number, k: number) => {
    runtime.context.budget.tick(10);
    return fromComplexDouble(x, im?.[k] ?? 0, reading, runtime.context.digits);
  };
  return syms(dims, Array.from(re, entry));
}

function sym([value, ...rest]: readonly Value[], runtime: Runtime): Value {
  if (value.kind === 'function')
    return toSym(runtime.apply(value, ...value.parameters.map((name) => symScalar(symbol(name)))), runtime);
  if (value.kind === 'numeric' && rest.length > 0) {
    return fromNumbers(value, asChoice(rest[0], ['r', 'f', 'e', 'd'], 'The flag'), runtime);
  }
  const isTextual = value.kind === 'char' || value.kind === 'string';
  if (rest.length === 0)
    return isTextual ? fromTexts(value, runtime) : isSymbolic(value) ? value : toSym(value, runtime);
  const isSized = rest[0].kind === 'numeric';
  const array = isSized
    ? numberedSymbols(asText(value, 'The name'), asDims([rest[0]], runtime))
    : isText(value)
      ? symScalar(symbol(checkedName(asText(value))))
      : value;
  const words = rest.slice(isSized ? 1 : 0).flatMap((arg) => asTexts(arg, 'The assumption'));
  const flags = words.map((word) =>
    asChoice(chars(word), [...PROPERTIES.keys(), ...CLEARING_WORDS], 'The assumption'),
  );
  if (flags.length > 0) applyFlags(asVariables(array, runtime), flags, runtime);
  return array;
}

/** Declares one name, or one function with its arguments. Returns the symbols that flags apply to. */
function declare(declaration: string, dims: Dims | undefined, runtime: Runtime): SymbolExpr[] {
  const { workspace } = runtime;
  const [, head, list] = /^([^(]*)\((.*)\)$/.exec(declaration) ?? [undefined, declaration, undefined];
  const name = dims && head.includes('%d') ? head : checkedName(head);
  const parameters = list?.split(',').map((parameter) => symbol(checkedName(parameter.trim())));
  for (const x of parameters ?? []) workspace.set(x.name, symScalar(x));
  const valueFor = (x: SymbolExpr): Expr => (parameters ? call(abstractFunction(x.name), parameters) : x);
  const bind = (label: string, array: SymArray) =>
    workspace.set(label, parameters ? symFunction(parameters, array) : array);
  if (!dims && !parameters && CONSTANT_NAMES.has(name)) {
    bind(name, fromText(name, runtime));
    return [];
  }
  const symbols = dims ? asVariables(numberedSymbols(name, dims), runtime) : [symbol(name)];
  for (const x of symbols) bind(x.name, symScalar(valueFor(x)));
  if (dims) bind(name.replace(/_?%d/g, ''), syms(dims, symbols.map(valueFor)));
  return parameters ? [] : symbols;
}

function declareAll(args: readonly Value[], runtime: Runtime, nargout: number): Value | undefined {
  if (args.length === 0) {
    const names = runtime.workspace.names().filter((name) => isSymbolic(runtime.workspace.get(name)));
    if (nargout > 0) return cellColumn(names.map(chars));
    if (names.length > 0) runtime.print(`${names.join('  ')}\n`);
    return undefined;
  }
  const wordsOf = (arg: Value) =>
    isSymbolic(arg)
      ? asVariables(arg, runtime).map(({ name }) => name)
      : arg.kind === 'numeric'
        ? [`[${arg.re.join(' ')}]`]
        : asTexts(arg);
  // Command syntax may have split `f(x, y)` or `[2 3]` at the spaces.
  const words =
    args
      .flatMap(wordsOf)
      .join(' ')
      .match(/\[[^\]]*\]|[^\s(]+\([^)]*\)|\S+/g) ?? [];
  const isSize = (word: string) => /^(\[[\d\s,]+\]|\d+)$/.test(word);
  const flags = words.filter((word, k) => k > 0 && isFlag(word));
  const size = words
    .find((word, k) => k > 0 && isSize(word))
    ?.match(/\d+/g)
    ?.map(Number);
  const dims = size?.length === 1 ? [size[0], size[0]] : size;
  const declarations = words.filter((word, k) => k === 0 || !(isFlag(word) || isSize(word)));
  const symbols = declarations.flatMap((declaration) => declare(declaration, dims, runtime));
  if (flags.length > 0 || runtime.dialect.symsClearsAssumptions) applyFlags(symbols, flags, runtime);
  return undefined;
}

export const declarations: readonly Builtin[] = [
  builtin('sym', [1, 4], sym),
  builtin('syms', [0, Infinity], declareAll),
  builtin('sym.empty', [0, 2], (args, runtime) => toSym(runtime.apply('double.empty', ...args), runtime)),
  builtin('double.empty', [0, 2], (args, runtime) => {
    const dims = args.length > 0 ? asDims(args, runtime) : [0, 0];
    if (!dims.includes(0)) throw new MathError('An empty array needs an extent of 0.');
    return zeros(dims);
  }),
  builtin('str2sym', 1, ([text], runtime) => fromTexts(text, runtime)),
  builtin('symfun', 2, ([body, parameters], runtime) =>
    symFunction(asVariables(parameters, runtime), toSym(body, runtime)),
  ),
];
