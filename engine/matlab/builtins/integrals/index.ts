/** int(f), int(f, x), int(f, a, b), int(f, x, a, b), and the last two with [a, b] for the limits. */
import { integrateBetween, numericIntegral } from '../../../calculus/definite/index.ts';
import { integral, integrateCompactly, integrateWithCases } from '../../../calculus/integrate/index.ts';
import {
  type Context,
  dependsOn,
  type Expr,
  freeSymbols,
  isCall,
  type SymbolExpr,
  sum,
  transform,
} from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asBoolean,
  asReal,
  builtin,
  type Pack,
  type Runtime,
  splitOptions,
  toSym,
  type Value,
} from '../../api/index.ts';
import { asExpr, asVariable, mainVariable, mapEntries, onBothSides } from '../symbolic/arguments.ts';

const OPTIONS = ['IgnoreAnalyticConstraints', 'IgnoreSpecialCases', 'PrincipalValue', 'Hold'] as const;

interface Request {
  readonly x: SymbolExpr;
  /** Both limits, or none. */
  readonly limits: readonly Expr[];
  readonly ignoresSpecialCases: boolean;
  readonly principalValue?: boolean;
}

/** The variable, if it is given, and the limits. */
function readRange(rest: readonly Value[], runtime: Runtime): { variable?: Value; limits: readonly Expr[] } {
  const last = rest.length === 1 || rest.length === 2 ? toSym(rest[rest.length - 1], runtime).items : [];
  if (last.length === 2) return { variable: rest.length === 2 ? rest[0] : undefined, limits: last };
  if (rest.length > 3) throw new MathError('int takes an expression, a variable and two limits at most.');
  const ends = rest.length < 2 ? [] : rest.slice(-2);
  return {
    variable: rest.length % 2 ? rest[0] : undefined,
    limits: ends.map((end) => asExpr(end, runtime, 'Each limit')),
  };
}

function evaluated(f: Expr, request: Request, context: Context): Expr {
  const { x, limits, ignoresSpecialCases } = request;
  const antiderivative = ignoresSpecialCases ? integrateCompactly : integrateWithCases;
  const found =
    limits.length === 0
      ? antiderivative(f, x, context)
      : integrateBetween(f, x, limits[0], limits[1], context, request);
  if (!found) context.warn('Explicit integral could not be found.');
  return found ?? integral(f, x, ...limits);
}

const int = builtin('int', [1, 12], (args, runtime) => {
  const { positional, options } = splitOptions(args, OPTIONS);
  const chosen = OPTIONS.filter((name) => options[name] && asBoolean(options[name], runtime, name));
  const [f, ...rest] = positional;
  const { variable, limits } = readRange(rest, runtime);
  const x = variable ? asVariable(variable, runtime) : mainVariable(f, runtime);
  const request = {
    x,
    limits,
    ignoresSpecialCases: chosen.includes('IgnoreSpecialCases'),
    principalValue: chosen.includes('PrincipalValue'),
  };
  const apply = (e: Expr) =>
    chosen.includes('Hold') ? integral(e, x, ...limits) : evaluated(e, request, runtime.context);
  // Once x has been integrated away, a function is one of its other arguments, or a plain value.
  const isSpent = limits.length > 0 && f.kind === 'symfun' && f.parameters.length === 1;
  const result = mapEntries(isSpent ? toSym(f, runtime) : f, runtime, (e) => onBothSides(e, apply));
  if (result.kind !== 'symfun' || limits.length === 0 || limits.some((end) => dependsOn(end, x)))
    return result;
  return { ...result, parameters: result.parameters.filter(({ name }) => name !== x.name) };
});

const NUMERIC_OPTIONS = ['RelTol', 'AbsTol', 'Waypoints', 'MaxFunctionCalls'] as const;

function asTolerance(value: Value | undefined, runtime: Runtime, name: string): number | undefined {
  const tolerance = value && asReal(value, runtime, name);
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance < Infinity))
    throw new MathError(`${name} must be a finite number that is not negative.`);
  return tolerance;
}

/** An integrand with other symbols stays an integral, which an outer vpaintegral, or vpa, can evaluate. */
const vpaintegral = builtin('vpaintegral', [2, 12], (args, runtime) => {
  const { positional, options } = splitOptions(args, NUMERIC_OPTIONS);
  const [f, ...rest] = positional;
  const { variable, limits } = readRange(rest, runtime);
  if (limits.length === 0) throw new MathError('vpaintegral needs both limits of integration.');
  const x = variable ? asVariable(variable, runtime) : mainVariable(f, runtime);
  const tolerances = {
    relative: asTolerance(options.RelTol, runtime, 'RelTol'),
    absolute: asTolerance(options.AbsTol, runtime, 'AbsTol'),
  };
  const path = [limits[0], ...(options.Waypoints ? toSym(options.Waypoints, runtime).items : []), limits[1]];
  const along = (e: Expr, from: Expr, to: Expr) => {
    const pending = integral(e, x, from, to);
    const value =
      freeSymbols(pending).length > 0
        ? pending
        : numericIntegral({ f: e, x, from, to }, tolerances, runtime.context);
    if (!value) throw new MathError('The integral has no numeric value that can be trusted: it may diverge.');
    return value;
  };
  return mapEntries(toSym(f, runtime), runtime, (e) =>
    sum(path.slice(1).map((to, k) => along(e, path[k], to))),
  );
});

/** Works out the integrals that were held, from the innermost out. */
const release = builtin('release', 1, ([value], runtime) =>
  mapEntries(value, runtime, (e) =>
    transform(e, (node) => {
      if (!isCall(node, 'int')) return undefined;
      const [f, x, ...limits] = node.args;
      return x.kind === 'symbol'
        ? evaluated(f, { x, limits, ignoresSpecialCases: false }, runtime.context)
        : undefined;
    }),
  ),
);

export const pack: Pack = { builtins: [int, vpaintegral, release], functions: [integral.fn] };
