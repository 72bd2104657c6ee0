/** Compiles expressions to closures, so that a loop does not walk the syntax tree again on each round. */
import { MathError } from '../../number/errors.ts';
import type { Expression, ExpressionOf, Place } from '../syntax/tree.ts';
import { concatenate } from '../values/concatenate.ts';
import { cellRow, cells, chars, columnMajor, doubles, scalar, stringScalar } from '../values/create.ts';
import type { Value } from '../values/types.ts';
import { compileAccess, compileAccessList } from './access.ts';
import { box, type Datum, type Frame, type Scope, unbox } from './frame.ts';
import { compileAnonymous, namedHandle } from './functions.ts';
import { compileChain, compileOperatorCall, compileUnary } from './operators.ts';

export type Evaluate = (frame: Frame) => Datum;
/** For a call with any number of results, or a list such as `c{:}`. */
export type EvaluateList = (frame: Frame, nargout: number) => readonly Value[];

export function fail(frame: Frame, place: Place, message: string): never {
  frame.machine.place = place;
  throw new MathError(message);
}

function constant(datum: Datum): Evaluate {
  return () => datum;
}

export function compile(node: Expression, scope: Scope): Evaluate {
  switch (node.kind) {
    case 'number':
      return constant(node.imaginary ? unbox(scalar(0, node.value)) : node.value);
    case 'chars':
      return constant(chars(node.text));
    case 'string':
      return constant(stringScalar(node.text));
    case 'colon':
      return constant(chars(':'));
    case 'end':
      scope.ends++;
      return (frame) =>
        frame.end ??
        fail(frame, node.place, "'end' stands for a last index only inside an index into an array.");
    case 'ignored':
      return (frame) => fail(frame, node.place, "'~' needs a value after it.");
    case 'name':
    case 'access':
      return compileAccess(node, scope);
    case 'unary':
      return compileUnary(node, scope);
    case 'chain':
      return compileChain(node, scope);
    case 'range':
      return compileRange(node, scope);
    case 'matrix':
    case 'cell':
      return compileLiteral(node, scope);
    case 'handle':
      return constant(namedHandle(node.name, scope));
    case 'anonymous':
      return compileAnonymous(node, scope);
  }
}

export function compileList(node: Expression, scope: Scope): EvaluateList {
  if (node.kind === 'name' || node.kind === 'access') return compileAccessList(node, scope);
  const evaluate = compile(node, scope);
  return (frame) => [box(evaluate(frame))];
}

/** Whether the expression may stand for any number of values, as `c{:}` and `s.name` do. */
export function mayBeList(node: Expression): boolean {
  return node.kind === 'access' && node.steps.some(({ kind }) => kind !== '()');
}

/** Adds an expression's values to those of a list of arguments or elements. */
type Spread = (frame: Frame, into: Datum[]) => void;

export function compileSpread(node: Expression, scope: Scope): Spread {
  if (!mayBeList(node)) {
    const evaluate = compile(node, scope);
    return (frame, into) => into.push(evaluate(frame));
  }
  const evaluate = compileList(node, scope);
  return (frame, into) => {
    for (const value of evaluate(frame, 1)) into.push(unbox(value));
  };
}

export function rangeParts({ start, step, stop }: ExpressionOf<'range'>): Expression[] {
  return step ? [start, step, stop] : [start, stop];
}

function compileRange(node: ExpressionOf<'range'>, scope: Scope): Evaluate {
  const parts = rangeParts(node).map((part) => compile(part, scope));
  const call = compileOperatorCall('colon', node.place, scope);
  return (frame) =>
    call(
      frame,
      parts.map((part) => part(frame)),
    );
}

function isNumberTable(rows: readonly Datum[][]): rows is number[][] {
  return rows.every(
    (row) => row.length === rows[0].length && row.every((datum) => typeof datum === 'number'),
  );
}

function compileLiteral({ kind, rows, place }: ExpressionOf<'matrix' | 'cell'>, scope: Scope): Evaluate {
  const compiled = rows.map((row) => row.map((element) => compileSpread(element, scope)));
  return (frame) => {
    const { machine } = frame;
    const table = compiled.map((row) => {
      const data: Datum[] = [];
      for (const spread of row) spread(frame, data);
      return data;
    });
    machine.place = place;
    if (kind === 'cell') {
      return table.length === 0
        ? cells([0, 0], [])
        : concatenate(
            table.map((row) => cellRow(row.map(box))),
            0,
            machine,
          );
    }
    if (table[0]?.length && isNumberTable(table))
      return unbox(doubles([table.length, table[0].length], columnMajor(table)));
    return unbox(
      concatenate(
        table.map((row) => concatenate(row.map(box), 1, machine)),
        0,
        machine,
      ),
    );
  };
}
