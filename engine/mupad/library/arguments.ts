/** Reading the arguments of library functions, and applying a method to every formula in a value. */

import { settle, toComplex } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import {
  asSmallInteger,
  type Call,
  call,
  type Expr,
  FALSE,
  Flag,
  freeSymbols,
  isCall,
  isConstant,
  isWholeNumber,
  type SymbolExpr,
  sub,
  substituteAll,
  symbol,
  TRUE,
} from '../../expr/index.ts';
import { isCondition, refine } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { brief } from '../interpreter/display.ts';
import type { Machine } from '../interpreter/machine.ts';
import { mapOperands, operandsOf } from '../interpreter/operands.ts';
import { asString, sidesOf } from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import { plain } from '../values/series.ts';
import { isSet } from '../values/sets.ts';

export function wrong(what: string, wanted: string, given: Expr | undefined): MathError {
  return new MathError(`${what} must be ${wanted}${given ? `, not ${brief(given)}` : ''}.`);
}

export function nameOf(e: Expr | undefined): string | undefined {
  return e?.kind === 'symbol' ? e.name : undefined;
}

export function variableIn(e: Expr | undefined, what = 'The variable'): SymbolExpr {
  if (e?.kind === 'symbol') return e;
  throw new MathError(`${wrong(what, 'a name without a value', e).message} A name is cleared with delete.`);
}

export function countIn(e: Expr | undefined, what = 'The number', least = 0): number {
  const count = e && asSmallInteger(e);
  if (count !== undefined && count >= least) return count;
  throw wrong(what, least === -Infinity ? 'a whole number' : `a whole number from ${least} up`, e);
}

export function integerIn(e: Expr, what = 'The argument'): bigint {
  if (isWholeNumber(e)) return e.num;
  throw wrong(what, 'a whole number', e);
}

export function realIn(e: Expr, machine: Machine, what = 'The argument'): number {
  const value = isConstant(e) ? orUndefined(() => toComplex(e, machine.context)) : undefined;
  if (value?.im === 0 && !Number.isNaN(value.re)) return value.re;
  throw wrong(what, 'a real number', e);
}

export function textIn(e: Expr | undefined, what = 'The argument'): string {
  const text = asString(e);
  if (text === undefined) throw wrong(what, 'a string', e);
  return text;
}

export function listIn(e: Expr | undefined, what = 'The argument'): readonly Expr[] {
  if (e && isCall(e, 'list')) return e.args;
  throw wrong(what, 'a list', e);
}

export function isContainer(
  e: Expr,
): e is Call & { readonly fn: { readonly name: 'list' | 'set' | 'matrix' | 'array' | 'table' } } {
  return (
    e.kind === 'call' && !e.fn.isAbstract && ['list', 'set', 'matrix', 'array', 'table'].includes(e.fn.name)
  );
}

/** The entries of a list, set or matrix. Anything else stands alone. */
export function entriesOf(e: Expr): readonly Expr[] {
  return isContainer(e) ? operandsOf(e) : [e];
}

export interface Sweep {
  readonly x: SymbolExpr;
  readonly from: Expr;
  readonly to: Expr;
}

/** x = a..b. */
export function asSweep(e: Expr | undefined): Sweep | undefined {
  const [x, range] = sidesOf(e) ?? [];
  return range && isCall(range, '_range')
    ? { x: variableIn(x), from: range.args[0], to: range.args[1] }
    : undefined;
}

export function sweepIn(e: Expr | undefined): Sweep {
  const sweep = asSweep(e);
  if (!sweep) throw wrong('The range', 'written as x = a..b', e);
  return sweep;
}

export interface Options<Name extends string> {
  readonly rest: readonly Expr[];
  /** A bare option has the value TRUE. One that is set to FALSE is left out. */
  readonly options: Partial<Record<Name, Expr>>;
}

/** Takes out the options that have these names, from the second argument on. Each is `Name` or `Name = value`. */
export function withOptions<const Name extends string>(
  args: readonly Expr[],
  names: readonly Name[],
  from = 1,
): Options<Name> {
  const options: Partial<Record<Name, Expr>> = {};
  const rest = args.filter((arg, k) => {
    const [key, value] = sidesOf(arg) ?? [arg, TRUE];
    const name = k < from ? undefined : names.find((each) => each === nameOf(key));
    if (name && value !== FALSE) options[name] = value;
    return !name;
  });
  return { rest, options };
}

/** An option is never ignored in silence. */
export function refuseExtra(args: readonly Expr[], most: number, owner: string): void {
  if (args.length > most)
    throw new MathError(`${owner} does not know the argument or option ${brief(args[most])}.`);
}

/** The only name in the expressions, for a call that leaves the variable out. */
export function onlyVariable(...expressions: Expr[]): SymbolExpr {
  const found = freeSymbols(...expressions);
  if (found.length > 1)
    throw new MathError(`Say which of ${found.map(({ name }) => name).join(', ')} is the variable.`);
  return found[0] ?? symbol('x');
}

/** The last step of a result: the assumptions are applied, and functions of floats evaluated. */
export function finished(e: Expr, { context }: Machine): Expr {
  return settle(refine(e, context.assumptions), context);
}

/** Changes each formula in a list, set or matrix, and both sides of an equation. */
export function eachFormula(e: Expr, machine: Machine, change: (formula: Expr) => Expr): Expr {
  if (
    isContainer(e) ||
    isCall(e, 'eq') ||
    (isCall(e, 'piecewise') && e.args.some((part) => isSet(part) || isContainer(part)))
  )
    return mapOperands(e, (part) => eachFormula(part, machine, change), machine);
  if (asString(e) !== undefined || asProcedure(e)) return e;
  if (isSet(e) && e.kind === 'call')
    return isCall(e, '_union')
      ? mapOperands(e, (part) => eachFormula(part, machine, change), machine)
      : isCall(e, 'Dom::ImageSet')
        ? call(e.fn, e.args.with(0, change(e.args[0])))
        : e;
  return finished(change(plain(e)), machine);
}

/** left - right for an equation, and any other expression itself. */
export function residualOf(e: Expr): Expr {
  const sides = sidesOf(e);
  return plain(sides ? sub(sides[0], sides[1]) : e);
}

/** Lets y(t) or v[k] be an unknown, by standing a symbol in for it while the action runs. */
export function withUnknowns(
  e: Expr,
  unknowns: readonly Expr[],
  action: (e: Expr, symbols: readonly SymbolExpr[]) => Expr,
): Expr {
  const symbols = unknowns.map((x, k) =>
    x.kind === 'call' &&
    (x.flags & Flag.symbol || x.fn.isAbstract || x.fn.derivativeOf) &&
    !isContainer(x) &&
    !isCondition(x)
      ? symbol(`#unknown${k}`)
      : variableIn(x),
  );
  const pairs = unknowns.flatMap((x, k) => (x === symbols[k] ? [] : [[x, symbols[k]] as const]));
  if (pairs.length === 0) return action(e, symbols);
  return substituteAll(
    action(substituteAll(e, pairs), symbols),
    pairs.map(([x, stand]) => [stand, x]),
  );
}
