/** The value of a piece of code. */

import { type Expr, float, integer, symbol } from '../../expr/index.ts';
import { checkLimit } from '../../number/limits.ts';
import type { Node, NodeOf } from '../syntax/tree.ts';
import { flattened, sequenceOf, stringOf } from '../values/containers.ts';
import { procedureValue } from '../values/functions.ts';
import { applyNamed, checkArity, inertCall } from './apply.ts';
import { assign, attributeOf } from './assign.ts';
import { indexed } from './indexing.ts';
import type { Machine } from './machine.ts';
import { reevaluate } from './reevaluate.ts';
import { runStatement } from './statements.ts';

/** Operators whose operands are single values, so that a sequence among them stays whole. */
const BINARY = new Set(['_equal', '_unequal']);

export function evaluate(node: Node, machine: Machine): Expr {
  machine.context.budget.tick();
  switch (node.kind) {
    case 'number':
      return numberOf(node.text, machine.context.digits);
    case 'value':
      return node.value;
    case 'string':
      return stringOf(node.text);
    case 'name':
      machine.note(node.place);
      return valueOfName(node.text, machine);
    case 'operation':
      return runEntry(node.name, node, machine);
    case 'call':
      return evaluateCall(node, machine);
    case 'index':
      return evaluateIndex(node, machine);
    case 'slot':
      return evaluateSlot(node, machine);
    case 'assign': {
      const value = evaluate(node.value, machine);
      machine.note(node.place);
      assign(node.target, value, machine);
      return value;
    }
    case 'procedure':
      return procedureValue({ serial: machine.nextSerial(), code: node.code, outer: machine.frame });
    default:
      return runStatement(node, machine);
  }
}

export function evaluateAll(nodes: readonly Node[], machine: Machine): readonly Expr[] {
  return flattened(nodes.map((node) => evaluate(node, machine)));
}

function numberOf(text: string, digits: number): Expr {
  if (!/^\d+$/.test(text)) return float(text, digits);
  checkLimit('integerDigits', text.length);
  return integer(BigInt(text));
}

/** A local variable gives what was stored. An identifier's value is evaluated again, since its names may have values by now. */
export function valueOfName(name: string, machine: Machine): Expr {
  if (machine.ownerOf(name)) return machine.lookUp(name) ?? symbol(name);
  const value = machine.values.get(name);
  if (value) return reevaluate(value, machine, name);
  const alias = machine.aliases.get(name);
  if (!alias) return machine.library.constant(name, machine) ?? symbol(name);
  machine.aliases.delete(name);
  try {
    return evaluate(alias, machine);
  } finally {
    machine.aliases.set(name, alias);
  }
}

function runEntry(name: string, node: NodeOf<'operation' | 'call'>, machine: Machine): Expr {
  const found = machine.library.entries.get(name);
  if (found?.runHeld) {
    machine.note(node.place);
    checkArity(found, node.args.length);
    return found.runHeld(node.args, machine);
  }
  const isBinary = node.kind === 'operation' && BINARY.has(name);
  const args = isBinary ? node.args.map((arg) => evaluate(arg, machine)) : evaluateAll(node.args, machine);
  machine.note(node.place);
  return machine.call(name, args);
}

/** The call hold(f)(x), or procname(x), is left as it is written. */
function isHeldHead(head: Node): boolean {
  if (head.kind === 'name') return head.text === 'procname';
  return head.kind === 'call' && head.head.kind === 'name' && ['hold', 'freeze'].includes(head.head.text);
}

function evaluateCall(node: NodeOf<'call'>, machine: Machine): Expr {
  const { head } = node;
  const f = evaluate(head, machine);
  if (f.kind === 'symbol' && isHeldHead(head))
    return inertCall(f.name, evaluateAll(node.args, machine), machine);
  if (f.kind === 'symbol' && machine.library.entries.has(f.name)) return runEntry(f.name, node, machine);
  const args = evaluateAll(node.args, machine);
  machine.note(node.place);
  return applyNamed(f, args, machine, head.kind === 'name' ? head.text : undefined);
}

/** Only the entry is evaluated again, so that picking from a long list takes no longer than from a short one. */
function evaluateIndex(node: NodeOf<'index'>, machine: Machine): Expr {
  const { base } = node;
  const isIdentifier = base.kind === 'name' && !machine.ownerOf(base.text);
  const stored = isIdentifier ? machine.values.get(base.text) : undefined;
  const isContainer =
    stored?.kind === 'call' && ['list', 'matrix', 'table', 'array'].includes(stored.fn.name);
  const container = isContainer ? stored : evaluate(base, machine);
  const indices = evaluateAll(node.args, machine);
  machine.note(node.place);
  const found = indexed(container, indices, base.kind === 'name' ? base.text : undefined);
  return isContainer ? reevaluate(found, machine) : found;
}

function evaluateSlot(node: NodeOf<'slot'>, machine: Machine): Expr {
  const name = qualifiedName(node, machine);
  return name ? valueOfName(name, machine) : attributeOf(evaluate(node.base, machine), node.name);
}

/** The whole name of linalg::det or its like. Undefined for a part of an object, such as p::Color. */
export function qualifiedName({ base, name }: NodeOf<'slot'>, machine: Machine): string | undefined {
  if (base.kind === 'name' && machine.library.prefixes.has(base.text)) return `${base.text}::${name}`;
  const owner = evaluate(base, machine);
  return owner.kind === 'symbol' ? `${owner.name}::${name}` : undefined;
}

/** The code as a value, with no identifier replaced and no function called. Arithmetic is still tidied. */
export function held(node: Node, machine: Machine): Expr {
  const all = (nodes: readonly Node[]) => flattened(nodes.map((each) => held(each, machine)));
  switch (node.kind) {
    case 'name':
      return machine.ownerOf(node.text)
        ? evaluate(node, machine)
        : (machine.library.constant(node.text, machine) ?? symbol(node.text));
    case 'slot': {
      const base = held(node.base, machine);
      return base.kind === 'symbol' ? symbol(`${base.name}::${node.name}`) : evaluate(node, machine);
    }
    case 'index':
      return indexed(held(node.base, machine), all(node.args));
    case 'call': {
      const f = held(node.head, machine);
      return f.kind === 'symbol'
        ? inertCall(f.name, all(node.args), machine)
        : machine.apply(f, ...all(node.args));
    }
    case 'operation':
      return ['_seqgen', '_assuming', 'last', '_evaluatedArrow'].includes(node.name)
        ? evaluate(node, machine)
        : machine.call(node.name, all(node.args));
    default:
      return evaluate(node, machine);
  }
}

export function heldAll(nodes: readonly Node[], machine: Machine): Expr {
  return sequenceOf(nodes.map((node) => held(node, machine)));
}
