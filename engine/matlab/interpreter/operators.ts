/** Operators. Real scalars are combined on the spot; anything else goes to the builtin of that name. */
import { MathError } from '../../number/errors.ts';
import type { ExpressionOf, Link, Place } from '../syntax/tree.ts';
import { isTrue } from '../values/convert.ts';
import { describe, isScalar } from '../values/dims.ts';
import { callSite, dispatch } from './dispatch.ts';
import { compile, type Evaluate } from './expressions.ts';
import { box, type Datum, type Frame, type Scope, unbox } from './frame.ts';

/** Undefined where the result is complex or an error. */
type ScalarOperator = (a: number, b: number) => number | boolean | undefined;

const times: ScalarOperator = (a, b) => a * b;
const divide: ScalarOperator = (a, b) => a / b;
const power: ScalarOperator = (a, b) => {
  if (b === 2) return a * a;
  return Number.isInteger(b) || (a >= 0 && a !== 1) ? a ** b : undefined;
};

const SCALAR_OPERATORS: Readonly<Record<string, ScalarOperator>> = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times,
  mtimes: times,
  rdivide: divide,
  mrdivide: divide,
  power,
  mpower: power,
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
  and: (a, b) => (Number.isNaN(a + b) ? undefined : a !== 0 && b !== 0),
  or: (a, b) => (Number.isNaN(a + b) ? undefined : a !== 0 || b !== 0),
};

export function compileOperatorCall(
  name: string,
  place: Place,
  scope: Scope,
): (frame: Frame, operands: Datum[]) => Datum {
  const site = callSite(name, scope);
  return ({ machine }, operands) => {
    machine.place = place;
    return unbox(dispatch(site(machine), operands.map(box), 1, machine)[0]);
  };
}

export function truthOf(datum: Datum, frame: Frame, place: Place): boolean {
  if (typeof datum === 'boolean') return datum;
  if (typeof datum === 'number' && !Number.isNaN(datum)) return datum !== 0;
  frame.machine.place = place;
  return isTrue(box(datum), frame.machine);
}

/** Applies one operator to the value so far. */
type Continuation = (left: Datum, frame: Frame) => Datum;

function compileShortCircuit({ operator, place }: Link, right: Evaluate): Continuation {
  const decisive = operator === '||';
  const truth = (datum: Datum, frame: Frame) => {
    if (typeof datum !== 'object' || isScalar(datum)) return truthOf(datum, frame, place);
    frame.machine.place = place;
    throw new MathError(
      `Each side of ${operator} must be one logical value, not a ${describe(datum)}. For arrays, use ${operator[0]}, any or all.`,
    );
  };
  return (left, frame) => (truth(left, frame) === decisive ? decisive : truth(right(frame), frame));
}

function compileLink(link: Link, scope: Scope): Continuation {
  const right = compile(link.operand, scope);
  if (link.operator === '&&' || link.operator === '||') return compileShortCircuit(link, right);
  const onScalars = SCALAR_OPERATORS[link.operator] ?? (() => undefined);
  const call = compileOperatorCall(link.operator, link.place, scope);
  return (a, frame) => {
    const b = right(frame);
    return (
      (typeof a !== 'object' && typeof b !== 'object' ? onScalars(+a, +b) : undefined) ?? call(frame, [a, b])
    );
  };
}

export function compileChain({ first, links }: ExpressionOf<'chain'>, scope: Scope): Evaluate {
  const start = compile(first, scope);
  const rest = links.map((link) => compileLink(link, scope));
  const [only] = rest;
  if (rest.length === 1) return (frame) => only(start(frame), frame);
  return (frame) => {
    let result = start(frame);
    for (let k = 0; k < rest.length; k++) result = rest[k](result, frame);
    return result;
  };
}

export function compileUnary({ operator, operand, place }: ExpressionOf<'unary'>, scope: Scope): Evaluate {
  const evaluate = compile(operand, scope);
  const call = compileOperatorCall(operator, place, scope);
  return (frame) => {
    const a = evaluate(frame);
    if (operator === 'uminus' && typeof a === 'number') return -a;
    return operator === 'not' && typeof a === 'boolean' ? !a : call(frame, [a]);
  };
}
