/** diff and jacobian. */
import {
  asSmallInteger,
  type Expr,
  freeSymbolsOf,
  freshSymbol,
  isNumber,
  substitute,
} from '../../../expr/index.ts';
import { differentiateTimes } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  asText,
  type Builtin,
  builtin,
  isText,
  type Runtime,
  symMatrix,
  symText,
  toSym,
  type Value,
} from '../../api/index.ts';
import { asExpr, asVariable, finished, likeArguments, mainVariable, mapEntries } from './arguments.ts';

/** The derivative in a symbol, or in a function such as theta(t) that is treated as one. */
export function derivativeIn(e: Expr, variable: Expr, times: number, runtime: Runtime): Expr {
  if (variable.kind === 'symbol') return differentiateTimes(e, variable, times, runtime.context);
  if (variable.kind !== 'call' || !(variable.fn.derivativeOf?.fn ?? variable.fn).isAbstract) {
    throw new MathError(
      `There is no derivative with respect to ${symText(variable, runtime)}. Give a symbolic variable, or a whole number for the order.`,
    );
  }
  const stand = freshSymbol('u', e);
  return substitute(
    differentiateTimes(substitute(e, variable, stand), stand, times, runtime.context),
    stand,
    variable,
  );
}

/** Reads diff(f, n), diff(f, x, n), diff(f, n, x) and diff(f, x, y, ...) as variables with their orders. */
function ordersOf(value: Value, rest: readonly Value[], runtime: Runtime): [variable: Expr, times: number][] {
  const given = rest.map((arg) =>
    isText(arg) ? asVariable(arg, runtime) : asExpr(arg, runtime, 'The variable or order'),
  );
  const orderOf = (e: Expr) => {
    const times = asSmallInteger(e) ?? -1;
    if (times < 0)
      throw new MathError(
        `The order of a derivative must be a whole number of at least 0, not ${symText(e, runtime)}.`,
      );
    return times;
  };
  const [first, second] = given;
  if (!first) return [[mainVariable(value, runtime), 1]];
  if (isNumber(first) && given.length <= 2) return [[second ?? mainVariable(value, runtime), orderOf(first)]];
  return given.flatMap((e, k) => {
    if (k > 0 && isNumber(e) && !isNumber(given[k - 1])) return [];
    return [[e, given[k + 1] && isNumber(given[k + 1]) ? orderOf(given[k + 1]) : 1]];
  });
}

/** The differences of the character codes of 'x^2' are never what was meant. */
function isFormula(value: Value): boolean {
  return (
    value.kind === 'function' || (isText(value) && /[a-z].*[-+*/^(]|[-+*/^(].*[a-z]/i.test(asText(value)))
  );
}

function diff([value, ...rest]: readonly Value[], runtime: Runtime): Value {
  const orders = ordersOf(value, rest, runtime);
  return mapEntries(value, runtime, (e) =>
    orders.reduce((f, [x, times]) => derivativeIn(f, x, times, runtime), e),
  );
}

/** The variables given, or else a symbolic function's own, or else all the symbols in alphabetical order. */
export function coordinatesOf([value, given]: readonly Value[], runtime: Runtime): readonly Expr[] {
  if (given) return toSym(given, runtime).items;
  return value.kind === 'symfun' ? value.parameters : freeSymbolsOf(toSym(value, runtime).items);
}

export function jacobianRows(
  functions: readonly Expr[],
  coordinates: readonly Expr[],
  runtime: Runtime,
): Expr[][] {
  return functions.map((f) => coordinates.map((x) => finished(derivativeIn(f, x, 1, runtime), runtime)));
}

export const derivatives: readonly Builtin[] = [
  builtin('diff', [1, Infinity], diff, { accepts: (args) => anySymbolic(args) || isFormula(args[0]) }),
  builtin('jacobian', [1, 2], (args, runtime) => {
    const rows = jacobianRows(toSym(args[0], runtime).items, coordinatesOf(args, runtime), runtime);
    return likeArguments(symMatrix(rows), [args[0]]);
  }),
];
