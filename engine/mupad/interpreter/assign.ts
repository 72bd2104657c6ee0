/** Assignment and deletion. Values never change: assigning to a part stores a changed copy of the whole. */
import { asSmallInteger, type Expr, equal, isCall, symbol } from '../../expr/index.ts';
import { forgetting, itemsOf } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { isOperation, type Node } from '../syntax/tree.ts';
import {
  equationOf,
  FAIL,
  keeper,
  sequenceOf,
  sidesOf,
  spread,
  tableOf,
  withTableEntry,
} from '../values/containers.ts';
import { asProcedure, procedureValue } from '../values/functions.ts';
import { brief } from './display.ts';
import { evaluateAll, qualifiedName } from './evaluate.ts';
import { indexed, withEntry } from './indexing.ts';
import type { Machine } from './machine.ts';

const PROTECTED = new Set([
  'PI',
  'I',
  'EULER',
  'CATALAN',
  'infinity',
  'undefined',
  'TRUE',
  'FALSE',
  'UNKNOWN',
  'FAIL',
  'NIL',
]);

/** Without a value, the name is cleared, and so are the assumptions on it. */
export function assignName(name: string, value: Expr | undefined, machine: Machine): void {
  if (machine.ownerOf(name)) machine.store(name, value);
  else if (PROTECTED.has(name)) throw new MathError(`${name} is protected, and cannot be given a value.`);
  else if (name === 'DIGITS') {
    const digits = value ? (asSmallInteger(value) ?? 0) : machine.host.defaultDigits;
    if (digits < 1) throw new MathError('DIGITS must be a positive whole number.');
    machine.digits = digits;
  } else {
    const isCleared = !value || (value.kind === 'symbol' && value.name === name);
    machine.store(name, isCleared ? undefined : value);
    machine.aliases.delete(name);
    if (isCleared) machine.assumptions = forgetting(machine.assumptions, [symbol(name)]);
  }
}

/** What the target holds now, without evaluating it again. */
function contentsOf(target: Node, machine: Machine): Expr | undefined {
  if (target.kind === 'name') return machine.lookUp(target.text);
  if (target.kind !== 'index') return machine.evaluate(target);
  const outer = contentsOf(target.base, machine);
  return outer && indexed(outer, evaluateAll(target.args, machine), '#');
}

/** Without a value, the target is deleted. */
export function assign(target: Node, value: Expr | undefined, machine: Machine): void {
  if (target.kind === 'name') assignName(target.text, value, machine);
  else if (target.kind === 'index') {
    const changed = withEntry(contentsOf(target.base, machine), evaluateAll(target.args, machine), value);
    assign(target.base, changed, machine);
  } else if (target.kind === 'slot') {
    const name = qualifiedName(target, machine);
    if (name) assignName(name, value, machine);
    else assign(target.base, withAttribute(machine.evaluate(target.base), target.name, value), machine);
  } else if (target.kind === 'call' && target.head.kind === 'name') {
    const before = asProcedure(machine.lookUp(target.head.text));
    const known = withTableEntry(
      before?.known ?? tableOf([]),
      sequenceOf(evaluateAll(target.args, machine)),
      value,
    );
    assignName(target.head.text, procedureValue({ ...before, known, serial: machine.nextSerial() }), machine);
  } else if (isOperation(target, 'DOM_LIST') || isOperation(target, '_exprseq')) {
    const values = value && (isCall(value, 'list') ? itemsOf(value) : spread(value));
    if (values && values.length !== target.args.length)
      throw new MathError(
        `There are ${target.args.length} names on the left of :=, but the right has ${values.length} values.`,
      );
    for (const [k, each] of target.args.entries()) assign(each, values?.[k], machine);
  } else if (isOperation(target, '_concat')) {
    const [first, ...rest] = target.args;
    const start = first.kind === 'name' ? symbol(first.text) : machine.evaluate(first);
    const joined = machine.call('_concat', [start, ...evaluateAll(rest, machine)]);
    if (joined.kind !== 'symbol') throw new MathError(`${brief(joined)} cannot be given a value.`);
    assignName(joined.name, value, machine);
  } else throw new MathError('Only a name, or a part of something named, can be given a value.');
}

function isAttribute(e: Expr, name: string): boolean {
  return equal(sidesOf(e)?.[0] ?? FAIL, symbol(name));
}

/** object::Name, for the options that a plot object was given. */
export function attributeOf(object: Expr, name: string): Expr {
  const found = object.kind === 'call' ? object.args.findLast((e) => isAttribute(e, name)) : undefined;
  return sidesOf(found)?.[1] ?? FAIL;
}

function withAttribute(object: Expr, name: string, value: Expr | undefined): Expr {
  if (object.kind !== 'call' || !object.fn.name.startsWith('plot::'))
    throw new MathError(`${brief(object)} has no attribute ${name} that can be set.`);
  const others = object.args.filter((e) => !isAttribute(e, name));
  return keeper(object.fn.name, value ? [...others, equationOf(symbol(name), value)] : others);
}
