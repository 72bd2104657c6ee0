/** Conditions and loops. Each has a value: that of the last statement that it ran. */

import { add, type Expr, equal, isCall, MINUS_ONE, mul, ONE, ZERO } from '../../expr/index.ts';
import { le, lt } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import type { Block, Loop, Node, NodeOf } from '../syntax/tree.ts';
import { isOperation } from '../syntax/tree.ts';
import { asString, NOTHING } from '../values/containers.ts';
import { assignName } from './assign.ts';
import type { Machine } from './machine.ts';
import { operandsOf } from './operands.ts';
import { isTrue } from './truth.ts';

/** Thrown by `break`, `next` and `return`. It is not an Error, since it needs no stack trace. */
export class Jump {
  readonly word: string;
  readonly value: Expr | undefined;

  constructor(word: string, value?: Expr) {
    this.word = word;
    this.value = value;
  }
}

export function runBlock(block: Block, machine: Machine): Expr {
  let last = NOTHING;
  for (const { node } of block) last = machine.evaluate(node);
  return last;
}

function passes(test: Node, machine: Machine): boolean {
  // The later parts of `and` and `or` may make sense only when the earlier ones have not settled it.
  if (isOperation(test, '_and')) return test.args.every((part) => passes(part, machine));
  if (isOperation(test, '_or')) return test.args.some((part) => passes(part, machine));
  const condition = machine.evaluate(test);
  machine.note(test.place);
  return isTrue(condition, machine);
}

export function runStatement(
  node: NodeOf<'block' | 'if' | 'case' | 'loop' | 'jump' | 'try'>,
  machine: Machine,
): Expr {
  switch (node.kind) {
    case 'block':
      return runBlock(node.body, machine);
    case 'if':
      return runBlock(node.arms.find(({ test }) => !test || passes(test, machine))?.body ?? [], machine);
    case 'case':
      return runCases(node, machine);
    case 'loop':
      return runLoop(node.loop, machine);
    case 'try':
      return runAttempt(node, machine);
    case 'jump':
      throw new Jump(node.word);
  }
}

/** Runs a block, and gives the `break` or `next` that ended it early. */
function runUntilJump(block: Block, machine: Machine, keep: (value: Expr) => void): string | undefined {
  try {
    for (const { node } of block) keep(machine.evaluate(node));
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.word !== 'return') return thrown.word;
    throw thrown;
  }
}

/** As in C, a case runs on into those below it until it meets `break`. */
function runCases({ subject, arms }: NodeOf<'case'>, machine: Machine): Expr {
  const value = machine.evaluate(subject);
  let last = NOTHING;
  let isEntered = false;
  for (const { test, body } of arms) {
    isEntered ||= !test || equal(value, machine.evaluate(test));
    const word = isEntered
      ? runUntilJump(body, machine, (result) => {
          last = result;
        })
      : undefined;
    if (word === 'break') break;
    if (word === 'next') isEntered = false;
  }
  return last;
}

/** The values from one end to the other. The one after the last is the generator's result. */
function* counting(from: Expr, to: Expr | undefined, step: Expr, machine: Machine): Generator<Expr, Expr> {
  const ascends = isTrue(lt(ZERO, step), machine);
  if (!ascends && !isTrue(lt(step, ZERO), machine)) throw new MathError('The step must not be zero.');
  let value = from;
  for (; !to || isTrue(ascends ? le(value, to) : le(to, value), machine); value = add(value, step))
    yield value;
  return value;
}

function roundsOf(
  { over, from, to, step, descends }: Loop,
  machine: Machine,
): Iterator<Expr, Expr | undefined> {
  if (over) {
    const container = machine.evaluate(over);
    return isCall(container, '_range')
      ? counting(container.args[0], container.args[1], ONE, machine)
      : operandsOf(container).values();
  }
  const [first, last, stride] = [from, to, step].map((node) => node && machine.evaluate(node));
  return counting(first ?? ONE, last, mul(descends ? MINUS_ONE : ONE, stride ?? ONE), machine);
}

function runLoop(loop: Loop, machine: Machine): Expr {
  const rounds = roundsOf(loop, machine);
  let last = NOTHING;
  const keep = (value: Expr) => {
    last = value;
  };
  for (;;) {
    machine.context.budget.tick();
    const { value, done } = rounds.next();
    if (loop.variable && value) assignName(loop.variable, value, machine);
    if (done || (loop.while && !passes(loop.while, machine))) return last;
    if (runUntilJump(loop.body, machine, keep) === 'break') return last;
    if (loop.until && passes(loop.until, machine)) return last;
  }
}

/** Maple's try: a handler with a string takes the errors whose message starts with it. */
function runAttempt({ body, handlers, last }: NodeOf<'try'>, machine: Machine): Expr {
  try {
    return runBlock(body, machine);
  } catch (error) {
    const takes = (test: Node | undefined) =>
      error instanceof MathError &&
      (!test || error.message.startsWith(asString(machine.evaluate(test)) ?? ''));
    const handler = handlers.find(({ test }) => takes(test));
    if (!handler) throw error;
    return runBlock(handler.body, machine);
  } finally {
    runBlock(last, machine);
  }
}
