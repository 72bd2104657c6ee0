/** Compiles statements to closures. One that ends its block early returns the keyword that says why. */
import { asText, isText } from '../api/arguments.ts';
import type { Block, Statement, StatementOf } from '../syntax/tree.ts';
import { isTrue } from '../values/convert.ts';
import { EMPTY } from '../values/create.ts';
import { countOf, isArray, isEmpty, isScalar } from '../values/dims.ts';
import { exception } from '../values/exception.ts';
import { rangeLength } from '../values/range.ts';
import { gather } from '../values/storage.ts';
import type { Value } from '../values/types.ts';
import { compileAssignment } from './assignments.ts';
import { compile, compileList, fail, rangeParts } from './expressions.ts';
import { box, type Datum, type Frame, type Scope, unbox, Variable } from './frame.ts';
import type { Machine } from './machine.ts';
import { compileOperatorCall, truthOf } from './operators.ts';

type Jump = 'break' | 'continue' | 'return' | undefined;
type Execute = (frame: Frame) => Jump;

/** An empty round takes far less than the budget's unit of a microsecond. */
const WORK_OF_A_ROUND = 0.25;

export function compileBlock(block: Block, scope: Scope): Execute {
  const statements = block.map((statement) => compileStatement(statement, scope));
  if (statements.length === 1) return statements[0];
  return (frame) => {
    for (let k = 0; k < statements.length; k++) {
      const jump = statements[k](frame);
      if (jump) return jump;
    }
    return undefined;
  };
}

function compileStatement(statement: Statement, scope: Scope): Execute {
  switch (statement.kind) {
    case 'expression':
      return compileExpressionStatement(statement, scope);
    case 'assign':
      return compileAssignment(statement, scope);
    case 'if':
      return compileIf(statement, scope);
    case 'switch':
      return compileSwitch(statement, scope);
    case 'for':
      return compileFor(statement, scope);
    case 'while':
      return compileWhile(statement, scope);
    case 'try':
      return compileTry(statement, scope);
    case 'global':
    case 'persistent':
      return compileDeclaration(statement, scope);
    default:
      return () => statement.kind;
  }
}

function compileExpressionStatement({ value, shown }: StatementOf<'expression'>, scope: Scope): Execute {
  const evaluate = compileList(value, scope);
  const name = value.kind === 'name' ? value.name : undefined;
  const answer = scope.slotOf('ans');
  return (frame) => {
    const variable = name !== undefined && frame.find(name)?.value !== undefined ? name : undefined;
    for (const result of evaluate(frame, 0)) {
      if (!variable) frame.variables[answer].set(unbox(result));
      if (shown) frame.machine.show(variable ?? 'ans', result);
    }
    return undefined;
  };
}

function compileIf({ branches, otherwise }: StatementOf<'if'>, scope: Scope): Execute {
  const compiled = branches.map(({ test, body }) => ({
    place: test.place,
    test: compile(test, scope),
    body: compileBlock(body, scope),
  }));
  const fallback = compileBlock(otherwise, scope);
  return (frame) => {
    for (const { place, test, body } of compiled) if (truthOf(test(frame), frame, place)) return body(frame);
    return fallback(frame);
  };
}

function matchesCase(subject: Value, label: Value, machine: Machine): boolean {
  if (label.kind === 'cell') return label.items.some((item) => matchesCase(subject, item, machine));
  if (isText(subject) && isText(label)) return asText(subject) === asText(label);
  if (isText(subject) || isText(label)) return false;
  return isEmpty(label) ? isEmpty(subject) : isTrue(machine.apply('eq', subject, label), machine);
}

function compileSwitch(
  { subject, branches, otherwise, place }: StatementOf<'switch'>,
  scope: Scope,
): Execute {
  const evaluate = compile(subject, scope);
  const cases = branches.map(({ test, body }) => ({
    label: compile(test, scope),
    body: compileBlock(body, scope),
  }));
  const fallback = compileBlock(otherwise, scope);
  return (frame) => {
    const datum = evaluate(frame);
    if (typeof datum === 'object' && !isScalar(datum) && !isEmpty(datum) && !isText(datum)) {
      fail(frame, place, 'The value after switch must be one number or a piece of text.');
    }
    const chosen = cases.find(({ label }) => {
      const other = label(frame);
      if (typeof datum === 'number' && typeof other === 'number') return datum === other;
      return matchesCase(box(datum), box(other), frame.machine);
    });
    return (chosen?.body ?? fallback)(frame);
  };
}

interface Rounds {
  readonly count: number;
  readonly at: (round: number) => Datum;
}

function columnsOf(value: Value): Rounds {
  if (!isArray(value)) return { count: 1, at: () => value };
  const [height] = value.dims;
  const count = isEmpty(value) ? 0 : countOf(value.dims) / height;
  return { count, at: (round) => unbox(gather(value, [height, 1], (k) => round * height + k)) };
}

/** A range of plain numbers is never built, so `for k = 1:Inf` can run. */
function compileRounds({ values }: StatementOf<'for'>, scope: Scope): (frame: Frame) => Rounds {
  if (values.kind !== 'range') {
    const evaluate = compile(values, scope);
    return (frame) => columnsOf(box(evaluate(frame)));
  }
  const parts = rangeParts(values).map((part) => compile(part, scope));
  const colon = compileOperatorCall('colon', values.place, scope);
  return (frame) => {
    const bounds = parts.map((part) => part(frame));
    if (!bounds.every((bound) => typeof bound === 'number')) return columnsOf(box(colon(frame, bounds)));
    const [start, step, stop] = bounds.length === 2 ? [bounds[0], 1, bounds[1]] : bounds;
    const clamp = step > 0 ? Math.min : Math.max;
    return { count: rangeLength(start, step, stop), at: (round) => clamp(start + round * step, stop) };
  };
}

function compileFor(statement: StatementOf<'for'>, scope: Scope): Execute {
  const rounds = compileRounds(statement, scope);
  const slot = scope.slotOf(statement.name);
  const body = compileBlock(statement.body, scope);
  return (frame) => {
    const { count, at } = rounds(frame);
    const { machine } = frame;
    if (count === 0) frame.variables[slot].set(EMPTY);
    for (let round = 0; round < count; round++) {
      machine.place = statement.place;
      machine.context.budget.tick(WORK_OF_A_ROUND);
      frame.variables[slot].set(at(round));
      const jump = body(frame);
      if (jump === 'break') break;
      if (jump === 'return') return jump;
    }
    return undefined;
  };
}

function compileWhile(statement: StatementOf<'while'>, scope: Scope): Execute {
  const test = compile(statement.test, scope);
  const body = compileBlock(statement.body, scope);
  return (frame) => {
    while (truthOf(test(frame), frame, statement.test.place)) {
      frame.machine.place = statement.place;
      frame.machine.context.budget.tick(WORK_OF_A_ROUND);
      const jump = body(frame);
      if (jump === 'break') break;
      if (jump === 'return') return jump;
    }
    return undefined;
  };
}

function compileTry(statement: StatementOf<'try'>, scope: Scope): Execute {
  const body = compileBlock(statement.body, scope);
  const handler = compileBlock(statement.handler, scope);
  return (frame) => {
    let jump: Jump;
    const { end } = frame;
    const error = frame.machine.attempt(() => {
      jump = body(frame);
    });
    if (!error) return jump;
    frame.end = end;
    if (statement.name) frame.set(statement.name, exception(error));
    return handler(frame);
  };
}

function compileDeclaration({ kind, names }: StatementOf<'global' | 'persistent'>, scope: Scope): Execute {
  const prefix = kind === 'global' ? '' : `${scope.owner?.name}:`;
  const slots = names.map((name) => scope.slotOf(name));
  return ({ variables, machine: { state } }) => {
    names.forEach((name, k) => {
      const variable = state.lasting.get(prefix + name) ?? new Variable();
      variable.value ??= variables[slots[k]].share() ?? EMPTY;
      variable.isGlobal = kind === 'global';
      state.lasting.set(prefix + name, variable);
      variables[slots[k]] = variable;
    });
    return undefined;
  };
}
