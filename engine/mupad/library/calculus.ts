/** Derivatives, integrals, limits, series and sums. What is not found is returned as it was asked. */

import { integrateBetween } from '../../calculus/definite/index.ts';
import { integral, integrate, integrateWithCases } from '../../calculus/integrate/index.ts';
import { limit, limitRecord } from '../../calculus/limit/index.ts';
import type { Side } from '../../calculus/series/index.ts';
import { taylorPolynomial } from '../../calculus/series/index.ts';
import {
  definiteProduct,
  definiteSum,
  indefiniteSum,
  productRecord,
  sumRecord,
} from '../../calculus/sum/index.ts';
import {
  asSmallInteger,
  dependsOn,
  div,
  type Expr,
  Flag,
  INFINITY,
  integer,
  isCall,
  isConstant,
  isWholeNumber,
  ONE,
  type SymbolExpr,
  some,
  sub,
  substituteAll,
  symbol,
  TRUE,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { type Builder, differentiate, pendingDerivative } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { brief } from '../interpreter/display.ts';
import { type Entry, entry, type Run, SOME } from '../interpreter/entry.ts';
import { evaluateAll } from '../interpreter/evaluate.ts';
import type { Machine } from '../interpreter/machine.ts';
import { mapOperands } from '../interpreter/operands.ts';
import { operation } from '../syntax/tokens.ts';
import { isOperation } from '../syntax/tree.ts';
import { equationOf, sidesOf, spread } from '../values/containers.ts';
import { asProcedure, derivedFunction } from '../values/functions.ts';
import { asSeries, expandSeries, orderOf, seriesValue, smallPower } from '../values/series.ts';
import {
  asSweep,
  countIn,
  eachFormula,
  entriesOf,
  isContainer,
  onlyVariable,
  refuseExtra,
  variableIn,
  withOptions,
  withUnknowns,
} from './arguments.ts';
import { plus, throughSeries, times } from './arithmetic.ts';
import { unapplied } from './operators.ts';

function derivative([e, ...variables]: readonly Expr[], machine: Machine): Expr {
  return variables.reduce((f, x) => {
    if (isWholeNumber(x))
      throw new MathError(
        `The variable must be a name without a value, not ${x.num}. For a higher derivative, write diff(f, x $ 2).`,
      );
    const once = (body: Expr) =>
      eachFormula(body, machine, (formula) =>
        withUnknowns(formula, [x], (g, [y]) => differentiate(g, y, machine.context)),
      );
    if (asProcedure(f))
      throw new MathError("diff takes a formula. For a function f, write diff(f(x), x) or f'.");
    return asSeries(f) ? throughSeries([f], ([g]) => once(g), machine, -1) : once(f);
  }, e);
}

/** D(f) and D([1, 2], f). */
function derivativeOperator(args: readonly Expr[], machine: Machine): Expr {
  const f = args[args.length - 1];
  const procedure = asProcedure(f);
  const names = procedure?.formula?.parameters ?? procedure?.code?.parameters.map(({ name }) => symbol(name));
  if (isContainer(f))
    return mapOperands(f, (each) => derivativeOperator(args.with(-1, each), machine), machine);
  if (isConstant(f) && f.kind !== 'call' && !some(f, (node) => asProcedure(node) !== undefined)) return ZERO;
  const isKnown = f.kind === 'symbol' && machine.library.entries.has(f.name);
  const parameters = names ?? (isKnown ? [symbol('x')] : []);
  const general = parameters.map(() => symbol(`#${machine.nextSerial()}`));
  let result = derivedFunction(args);
  // A procedure that branches on its argument has no formula, and stays as it is.
  if (parameters.length > 0)
    machine.attempt(() => {
      const value = machine.apply(result, ...general);
      result = unapplied(
        substituteAll(
          value,
          general.map((x, k) => [x, parameters[k]]),
        ),
        parameters,
        machine,
      );
    });
  return result;
}

function integrated(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, [
    'PrincipalValue',
    'IgnoreSpecialCases',
    'IgnoreAnalyticConstraints',
  ]);
  refuseExtra(rest, 2, 'int');
  const { context } = machine;
  const sweep = asSweep(rest[1]);
  const x = sweep?.x ?? (rest[1] ? variableIn(rest[1]) : onlyVariable(rest[0]));
  const settings = {
    principalValue: options.PrincipalValue !== undefined,
    ignoresSpecialCases: options.IgnoreSpecialCases !== undefined,
  };
  const antiderivative = settings.ignoresSpecialCases ? integrate : integrateWithCases;
  const once = (e: Expr) =>
    eachFormula(e, machine, (f) =>
      sweep
        ? (integrateBetween(f, x, sweep.from, sweep.to, context, settings) ??
          integral(f, x, sweep.from, sweep.to))
        : (antiderivative(f, x, context) ?? integral(f, x)),
    );
  if (asProcedure(rest[0])) throw new MathError('int takes a formula. For a function f, write int(f(x), x).');
  return asSeries(rest[0]) && !sweep
    ? throughSeries([rest[0]], ([f]) => antiderivativeAtPoint(f, once(f), rest[0], machine), machine, 1)
    : once(rest[0]);
}

/** The constant of integration of a series is zero. */
function antiderivativeAtPoint(f: Expr, antiderivative: Expr, series: Expr, machine: Machine): Expr {
  const { x, point } = asSeries(series) ?? { x: onlyVariable(f), point: ZERO };
  const start = limit(antiderivative, x, point, undefined, machine.context);
  return start.flags & Flag.nonFinite ? antiderivative : sub(antiderivative, start);
}

/** x = a, or x alone for x = 0. */
function pointIn(e: Expr | undefined, f: Expr): { x: SymbolExpr; point: Expr } {
  const [x, point] = sidesOf(e) ?? [e ?? onlyVariable(f), ZERO];
  return { x: variableIn(x), point };
}

function sideIn(options: { Left?: Expr; Right?: Expr }): Side | undefined {
  return options.Left ? 'left' : options.Right ? 'right' : undefined;
}

function limitOf(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['Left', 'Right', 'Real', 'Intervals', 'NoWarning']);
  refuseExtra(rest, 2, 'limit');
  const { x, point } = pointIn(rest[1], rest[0]);
  return eachFormula(rest[0], machine, (f) => limit(f, x, point, sideIn(options), machine.context));
}

const DEFAULT_ORDER = 6;

function orderIn(given: Expr | undefined, machine: Machine): number {
  return countIn(given ?? machine.values.get('ORDER') ?? integer(DEFAULT_ORDER), 'The order', 1);
}

function expansion(args: readonly Expr[], machine: Machine, isTaylor: boolean): Expr {
  const { rest, options } = withOptions(args, [
    'AbsoluteOrder',
    'RelativeOrder',
    'NoWarning',
    'Left',
    'Right',
    'Real',
    'Undirected',
  ]);
  refuseExtra(rest, 3, isTaylor ? 'taylor' : 'series');
  const { x, point } = pointIn(rest[1], rest[0]);
  const mode = options.AbsoluteOrder ?? options.RelativeOrder;
  const order = orderIn(mode && mode !== TRUE ? mode : rest[2], machine);
  return eachFormula(asSeries(rest[0])?.f ?? rest[0], machine, (f) => {
    const series = expandSeries(
      { f, x, point, side: sideIn(options) },
      order,
      !options.AbsoluteOrder,
      machine.context,
    );
    const isPower = (term: Expr) =>
      (asSmallInteger(orderOf(term, series)) ?? -1) >= 0 &&
      !dependsOn(div(withoutCoefficient(term), smallPower(series, orderOf(term, series))), x);
    if (isTaylor && !series.terms.every(isPower))
      throw new MathError(`${brief(f)} has no Taylor series at ${brief(point)}. Try series.`);
    return seriesValue(series);
  });
}

function multivariateTaylor(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['AbsoluteOrder', 'RelativeOrder', 'NoWarning']);
  const places = entriesOf(rest[1]).map((e) => pointIn(e, rest[0]));
  const order = orderIn(
    [options.AbsoluteOrder, options.RelativeOrder].find((e) => e && e !== TRUE) ?? rest[2],
    machine,
  );
  return eachFormula(rest[0], machine, (f) =>
    taylorPolynomial(
      f,
      places.map(({ x }) => x),
      places.map(({ point }) => point),
      order,
      machine.context,
      { isRelative: !options.AbsoluteOrder },
    ),
  );
}

/** So many terms are written out one by one, which lets a term be L[k] or a procedure that needs a number. */
const MOST_WRITTEN_OUT = 1000;

function accumulation(usage: string, summary: string, isSum: boolean): Entry {
  const run: Run = ([term, range], machine) => {
    const sweep = asSweep(range);
    const k = sweep?.x ?? variableIn(range, 'The index');
    const closed = isSum ? definiteSum : definiteProduct;
    return eachFormula(term, machine, (f) =>
      sweep || !isSum
        ? closed({ term: f, k, from: sweep?.from ?? ONE, to: sweep?.to ?? sub(k, ONE) }, machine.context)
        : indefiniteSum(f, k, machine.context),
    );
  };
  const runHeld: Entry['runHeld'] = ([term, range], machine) => {
    const [index, over] = isOperation(range, '_equal') || isOperation(range, '_in') ? range.args : [];
    if (index?.kind !== 'name') return run(evaluateAll([term, range], machine), machine);
    const ends = machine.evaluate(over);
    const count =
      isCall(ends, '_range') && ends.args.every(isWholeNumber)
        ? asSmallInteger(sub(ends.args[1], ends.args[0]))
        : undefined;
    if (isContainer(ends) || (count !== undefined && count >= 0 && count < MOST_WRITTEN_OUT))
      return (isSum ? plus : times)(
        spread(machine.evaluate(operation(range.place, '_seqgen', term, range))),
        machine,
      );
    return machine.withValue(index.text, undefined, () =>
      run([machine.evaluate(term), equationOf(symbol(index.text), ends)], machine),
    );
  };
  const picture = ([term, range]: readonly Expr[]) =>
    pictureOver(isSum ? sumRecord : productRecord, term, range);
  return { ...entry(usage, summary, 2, run, runHeld), picture };
}

function pictureOver({ fn }: Builder, body: Expr | undefined, range: Expr | undefined): Expr | undefined {
  const [x, ends] = sidesOf(range) ?? [range];
  if (!body || x?.kind !== 'symbol') return undefined;
  const isRange = ends && isCall(ends, '_range');
  if ((fn.name === 'limit') === Boolean(ends && !isRange))
    return callNode(fn, [body, x, ...(isRange ? ends.args : ends ? [ends] : [])]);
  return undefined;
}

function pictured(record: Builder, shown: Entry): Entry {
  return {
    ...shown,
    picture: ([body, range, extra]) => (extra ? undefined : pictureOver(record, body, range)),
  };
}

export const CALCULUS: readonly Entry[] = [
  pictured(
    pendingDerivative,
    entry(
      'diff(f, x, ...)',
      'The derivative in each variable in turn. diff(f, x $ 3) is the third.',
      SOME,
      derivative,
    ),
  ),
  entry(
    'D(f)',
    "The derivative of a function, also written f'. D([1, 2], f) is a partial one.",
    [1, 2],
    derivativeOperator,
  ),
  pictured(
    integral,
    entry(
      'int(f, x = a..b)',
      'An integral, indefinite if only x is given. The options are PrincipalValue and IgnoreSpecialCases.',
      SOME,
      integrated,
    ),
  ),
  pictured(
    limitRecord,
    entry('limit(f, x = a, Left)', 'A limit: from both sides, or from the Left or Right.', SOME, limitOf),
  ),
  entry(
    'series(f, x = a, n)',
    'n orders of a series, which may have negative or fractional powers. n is ORDER by default.',
    SOME,
    (args, machine) => expansion(args, machine, false),
  ),
  entry(
    'taylor(f, x = a, n)',
    'A Taylor series. With AbsoluteOrder, n is the order of the remainder.',
    SOME,
    (args, machine) => expansion(args, machine, true),
  ),
  entry('asympt(f, x, n)', 'The series at infinity.', [2, 3], ([f, x, ...order], machine) =>
    expansion([f, sidesOf(x) ? x : equationOf(x, INFINITY), ...order], machine, false),
  ),
  entry(
    'mtaylor(f, [x = a, y = b], n)',
    'A Taylor polynomial in several variables.',
    [2, 4],
    multivariateTaylor,
  ),
  accumulation('sum(f, k = a..b)', 'A sum, in closed form where one is found.', true),
  accumulation('product(f, k = a..b)', 'A product, in closed form where one is found.', false),
];
