/** Conversions between symbolic values and the others. */

import { signOfConstant, toComplex } from '../../evaluate/index.ts';
import {
  type Expr,
  equal,
  FALSE,
  freeSymbolsOf,
  fromComplexDouble,
  integer,
  isCall,
  isConstant,
  isZero,
  type SymbolExpr,
  some,
  sub,
  substitution,
  TRUE,
} from '../../expr/index.ts';
import { asRelation, decide, holdsForSign, type RelationJudge } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import { symText } from '../display/symbolic.ts';
import { cells, complexes, syms } from './create.ts';
import { checkedCount, classOf, countOf, dimsText, isScalar, sameDims } from './dims.ts';
import type { NumericArray, SymArray, SymFunction, Value } from './types.ts';

/** Doubles are read as the simple numbers that were probably meant, and text as `sym` reads it. */
export function toSym(value: Value, runtime: Runtime): SymArray {
  if (value.kind === 'sym') return value;
  if (value.kind === 'symfun') return value.body;
  if (value.kind === 'numeric') {
    const { dims, re, im, exact } = value;
    checkedCount(dims, 'sym');
    const entry = (x: number, k: number) => {
      runtime.context.budget.tick();
      return exact ? integer(exact[k]) : fromComplexDouble(x, im?.[k] ?? 0);
    };
    return syms(dims, Array.from(re, entry));
  }
  if (value.kind === 'cell' && value.items.every((item) => item.kind !== 'cell')) {
    const parts = value.items.map((item) => toSym(item, runtime));
    if (parts.every(isScalar))
      return syms(
        value.dims,
        parts.map((part) => part.items[0]),
      );
  } else if (value.kind === 'char' || value.kind === 'string') {
    if (countOf(value.dims) === 0) return syms(value.dims, []);
    return toSym(runtime.apply('sym', value), runtime);
  }
  if (value.kind === 'function' && value.form !== 'named') return toSym(runtime.apply('sym', value), runtime);
  throw new MathError(`This value of class ${classOf(value)} cannot be converted to a symbolic one.`);
}

/** Whether the expression has a numeric value. */
export function isSymbolicNumber(e: Expr): boolean {
  return isConstant(e) && !some(e, (node) => node.kind === 'call' && node.fn.isAbstract === true);
}

export function symToDouble({ dims, items }: SymArray, runtime: Runtime): NumericArray {
  const names = freeSymbolsOf(items).map(({ name }) => name);
  if (names.length > 0) {
    throw new MathError(
      `An expression that contains ${names.join(', ')} cannot be converted to a number. Give ${names.length > 1 ? 'them values' : 'it a value'} with subs first.`,
    );
  }
  return complexes(
    dims,
    items.map((item) => toComplex(item, runtime.context)),
  );
}

/** The parameters of the symbolic functions among the values, if there are any. They must all agree. */
export function sharedParameters(values: readonly Value[]): readonly SymbolExpr[] | undefined {
  const [first, ...others] = values.flatMap((value) => (value.kind === 'symfun' ? [value.parameters] : []));
  if (others.some((each) => each.length !== first.length || each.some((x, k) => !equal(x, first[k])))) {
    throw new MathError('Symbolic functions can be combined only when they have the same arguments.');
  }
  return first;
}

/** `f(args)`. Arrays of arguments give an array, or a cell array when the formula is itself an array. */
export function callSymFunction(
  { parameters, body }: SymFunction,
  args: readonly Value[],
  runtime: Runtime,
): Value {
  if (args.length !== parameters.length) {
    const count = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
    throw new MathError(
      `This symbolic function takes ${count}, not ${args.length}. To index its value, use formula(f).`,
    );
  }
  const points = args.map((arg) => toSym(arg, runtime));
  const { dims } = points.find((point) => !isScalar(point)) ?? points[0];
  const misfit = points.find((point) => !isScalar(point) && !sameDims(point.dims, dims));
  if (misfit)
    throw new MathError(`The arguments' sizes, ${dimsText(dims)} and ${dimsText(misfit.dims)}, must agree.`);
  const values = Array.from({ length: countOf(dims) }, (_, k) => {
    runtime.context.budget.tick(10);
    return body.items.map(
      substitution(parameters.map((x, j) => [x, points[j].items[k] ?? points[j].items[0]])),
    );
  });
  if (values.length === 1) return syms(body.dims, values[0]);
  const entries = body.items.map((_, j) =>
    syms(
      dims,
      values.map((value) => value[j]),
    ),
  );
  return entries.length === 1 ? entries[0] : cells(body.dims, entries);
}

export function isCondition(e: Expr): boolean {
  return (
    e === TRUE || e === FALSE || !!asRelation(e) || ['and', 'or', 'not', 'in'].some((name) => isCall(e, name))
  );
}

/** The truth of one symbolic entry in a condition. An equation that is not an identity is false. */
export function symbolicTruth(e: Expr, runtime: Runtime): boolean {
  const { context } = runtime;
  if (!isCondition(e) && isSymbolicNumber(e)) return !isZero(e) && signOfConstant(e, context) !== 0;
  const judge: RelationJudge = (name, left, right) => {
    const difference = sub(left, right);
    const sign = isSymbolicNumber(difference) ? signOfConstant(difference, context) : undefined;
    if (sign !== undefined) return holdsForSign(name, sign);
    return name === 'eq' || name === 'ne' ? name === 'ne' : undefined;
  };
  const verdict = decide(e, context.assumptions, judge);
  if (verdict !== undefined) return verdict;
  throw new MathError(
    `It cannot be told whether ${symText(e, runtime)} is true. Give its variables values with subs, or use isAlways.`,
  );
}
