/** taylor, in the forms of 2008 and of today, and series. */

import { puiseuxSeries, taylorPolynomial } from '../../../calculus/series/index.ts';
import { dependsOn, distinct, type Expr, isWholeNumber, type SymbolExpr, ZERO } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { toText } from '../../../print/index.ts';
import {
  asChoice,
  asInteger,
  builtin,
  isScalar,
  isText,
  type Runtime,
  splitOptions,
  toSym,
  type Value,
} from '../../api/index.ts';
import {
  asExpr,
  asVariable,
  asVariables,
  isVariable,
  mainVariable,
  mapEntries,
  onBothSides,
} from '../symbolic/arguments.ts';

const DEFAULT_ORDER = 6;

interface Request {
  readonly variables?: Value;
  readonly point?: Value;
  readonly order?: Value;
}

function isOrder(value: Value, runtime: Runtime): boolean {
  if (isText(value) || !isScalar(value)) return false;
  const e = asExpr(value, runtime);
  return isWholeNumber(e) && e.num > 0n;
}

function areVariables(value: Value): boolean {
  return isVariable(value) || (value.kind === 'sym' && value.items.every((e) => e.kind === 'symbol'));
}

/** In any order: the first positive integer is the order, the first symbol the variable, and the rest the point. */
function byKind(args: readonly Value[], runtime: Runtime): Request {
  const [orderAt, variablesAt] = [
    args.findIndex((arg) => isOrder(arg, runtime)),
    args.findIndex(areVariables),
  ];
  const rest = args.filter((_, k) => k !== orderAt && k !== variablesAt);
  if (rest.length > 1)
    throw new MathError(
      'taylor takes one variable, one point and one order, which must be a positive integer.',
    );
  return { order: args[orderAt], variables: args[variablesAt], point: rest[0] };
}

function readRequest(args: readonly Value[], hasOptions: boolean, runtime: Runtime): Request {
  const [first, second] = args;
  if (!first || !areVariables(first) || args.length > 2) return byKind(args, runtime);
  const variables = asVariables(first, runtime);
  if (
    hasOptions ||
    !second ||
    variables.length > 1 ||
    !runtime.dialect.taylorNumberIsOrder ||
    !isOrder(second, runtime)
  )
    return { variables: first, point: second };
  const [x, k] = [variables[0].name, toText(asExpr(second, runtime))];
  runtime.warn(
    `taylor read ${k} as the order. To expand about ${x} = ${k}, write taylor(f, ${x}, 'ExpansionPoint', ${k}).`,
  );
  return { variables: first, order: second };
}

function readOrder(value: Value | undefined, runtime: Runtime): number {
  return value ? asInteger(value, runtime, 'The order', 1) : DEFAULT_ORDER;
}

function readPoints(value: Value | undefined, variables: readonly SymbolExpr[], runtime: Runtime): Expr[] {
  const given = value ? toSym(value, runtime).items : [ZERO];
  if (given.length !== 1 && given.length !== variables.length)
    throw new MathError(
      `The point must have one entry for each variable: ${variables.length}, not ${given.length}.`,
    );
  if (given.some((point) => variables.some((x) => dependsOn(point, x))))
    throw new MathError('The point of a series must not depend on its variable.');
  return variables.map((_, k) => given[k] ?? given[0]);
}

export const taylor = builtin('taylor', [1, 10], (args, runtime) => {
  const { positional, options } = splitOptions(args, ['ExpansionPoint', 'Order', 'OrderMode']);
  const request = readRequest(positional.slice(1), positional.length < args.length, runtime);
  if (request.order && options.Order)
    throw new MathError('Name the variable before the point, as in taylor(f, x, 1, Order=4).');
  const variables = request.variables
    ? asVariables(request.variables, runtime)
    : [mainVariable(args[0], runtime)];
  if (variables.length === 0 || distinct(variables).length < variables.length)
    throw new MathError('The variables of a series must be one or more different symbols.');
  const points = readPoints(options.ExpansionPoint ?? request.point, variables, runtime);
  const order = readOrder(options.Order ?? request.order, runtime);
  const isRelative =
    options.OrderMode && asChoice(options.OrderMode, ['absolute', 'relative'], 'OrderMode') === 'relative';
  return mapEntries(args[0], runtime, (e) =>
    onBothSides(e, (side) =>
      taylorPolynomial(side, variables, points, order, runtime.context, { isRelative }),
    ),
  );
});

export const series = builtin('series', [1, 9], (args, runtime) => {
  const { positional, options } = splitOptions(args, ['ExpansionPoint', 'Order', 'Direction']);
  if (positional.length > 3) throw new MathError("Give the order of series by name, as in 'Order', 8.");
  const x = positional[1] ? asVariable(positional[1], runtime) : mainVariable(args[0], runtime);
  const [point] = readPoints(options.ExpansionPoint ?? positional[2], [x], runtime);
  const order = readOrder(options.Order, runtime);
  const direction =
    options.Direction &&
    asChoice(options.Direction, ['left', 'right', 'realAxis', 'complexPlane'], 'Direction');
  const side = direction === 'left' || direction === 'right' ? direction : undefined;
  return mapEntries(args[0], runtime, (e) =>
    onBothSides(e, (part) => puiseuxSeries(part, x, point, order, side, runtime.context)),
  );
});
