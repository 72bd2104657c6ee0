/** Reading symbolic arguments and shaping symbolic results, for every pack that works on expressions. */
import { settle } from '../../../evaluate/index.ts';
import {
  call,
  defaultVariable,
  type Expr,
  type FunctionTable,
  type SymbolExpr,
  symbol,
} from '../../../expr/index.ts';
import { asRelation, refine } from '../../../functions/index.ts';
import { type Reading, readFormula } from '../../../mupad/read-formula.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asText,
  isScalar,
  isText,
  type Runtime,
  type SymArray,
  sharedParameters,
  symFunction,
  syms,
  symText,
  toSym,
  type Value,
  wrongArgument,
} from '../../api/index.ts';

export function isName(text: string): boolean {
  return /^[A-Za-z]\w*$/.test(text);
}

/** How this session reads a formula: a name that the reader has made a symbol, such as `I`, stays one. */
function readingOf(runtime: Runtime): Reading {
  const isSymbol = (name: string) => {
    const value = runtime.workspace.get(name);
    const e = value?.kind === 'sym' && isScalar(value) ? value.items[0] : undefined;
    return e?.kind === 'symbol' && e.name === name;
  };
  const functions: FunctionTable = (name) => {
    // Scripts from before 2008 write these two with Maple's capitals.
    const fn = runtime.functions(name === 'Heaviside' || name === 'Dirac' ? name.toLowerCase() : name);
    if (fn?.name !== 'zeta' || !runtime.dialect.zetaOrderFirst) return fn;
    return { name, arity: fn.arity, exact: (args) => call(fn, args.toReversed()) };
  };
  return { context: runtime.context, functions, isSymbol };
}

export function parseFormula(text: string, runtime: Runtime): Expr {
  return finished(readFormula(text, readingOf(runtime)), runtime);
}

/** The last step of any result: floats in functions are evaluated, and the assumptions applied. */
export function finished(e: Expr, { context }: Runtime): Expr {
  return settle(refine(e, context.assumptions), context);
}

export function asExpr(value: Value, runtime: Runtime, what = 'The argument'): Expr {
  const array = toSym(value, runtime);
  if (!isScalar(array)) throw wrongArgument(what, 'a single expression', value);
  return array.items[0];
}

/** Whether the value is one symbol, or text that names one. */
export function isVariable(value: Value | undefined): boolean {
  if (isText(value)) return isName(asText(value));
  return value?.kind === 'sym' && isScalar(value) && value.items[0].kind === 'symbol';
}

export function asVariable(value: Value, runtime: Runtime, what = 'The variable'): SymbolExpr {
  const variables = asVariables(value, runtime, what);
  if (variables.length !== 1) throw wrongArgument(what, 'a single symbolic variable', value);
  return variables[0];
}

/** The symbols in an array, a cell array or a text. */
export function asVariables(value: Value, runtime: Runtime, what = 'Each variable'): SymbolExpr[] {
  if (isText(value) && isName(asText(value))) return [symbol(asText(value))];
  if (value.kind === 'cell') return value.items.flatMap((item) => asVariables(item, runtime, what));
  return toSym(value, runtime).items.map((e) => {
    if (e.kind === 'symbol') return e;
    throw new MathError(
      `${what} must be a symbolic variable, not ${symText(e, runtime)}. If its name was given a value, declare it again with syms.`,
    );
  });
}

/** The variable meant when none is named: a symbolic function's first, or else the symbol nearest x. */
export function mainVariable(value: Value, runtime: Runtime): SymbolExpr {
  return value.kind === 'symfun' ? value.parameters[0] : defaultVariable(toSym(value, runtime).items);
}

/** The result as a symbolic function if any of the arguments was one. */
export function likeArguments(result: SymArray, args: readonly Value[]): Value {
  const parameters = sharedParameters(args);
  return parameters ? symFunction(parameters, result) : result;
}

/** Changes each entry, keeping the shape, and keeping a symbolic function one. */
export function mapEntries(value: Value, runtime: Runtime, change: (e: Expr) => Expr): Value {
  const { dims, items } = toSym(value, runtime);
  const changed = items.map((e) => {
    runtime.context.budget.tick();
    return finished(change(e), runtime);
  });
  return likeArguments(syms(dims, changed), [value]);
}

/** Applies a change to both sides of an equation, or to any other expression itself. */
export function onBothSides(e: Expr, change: (side: Expr) => Expr): Expr {
  const name = asRelation(e)?.name;
  if (e.kind !== 'call' || !name) return change(e);
  if (name === 'eq') return call(e.fn, e.args.map(change));
  throw new MathError('This cannot be done to an inequality. Take its sides with lhs and rhs.');
}
