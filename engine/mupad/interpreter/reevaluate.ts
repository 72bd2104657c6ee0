/**
 * Evaluating a value again. After y := x + 1 and then x := 2, y gives 3: the names in a stored value are replaced,
 * and whatever was built from them is built afresh. As in MuPAD, this does not reach into matrices and tables.
 */

import { settle } from '../../evaluate/index.ts';
import {
  type Call,
  call,
  children,
  type Expr,
  equal,
  Flag,
  integer,
  isCall,
  type MathFunction,
  memoized,
  substitute,
  symbol,
  TRUE,
  walk,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { type Branch, branchesOf, decide, fromBranches } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { flattened, listOf, sequenceOf, subscriptsOf } from '../values/containers.ts';
import { derivedFunction } from '../values/functions.ts';
import { plain } from '../values/series.ts';
import { applyNamed } from './apply.ts';
import { brief } from './display.ts';
import { indexed } from './indexing.ts';
import type { Machine } from './machine.ts';
import { headOf, operandsOf, withOperands } from './operands.ts';

const RETRIED = [
  'int',
  'sum',
  'product',
  'limit',
  'laplace',
  'ilaplace',
  'fourier',
  'ifourier',
  'ztrans',
  'iztrans',
];
const SEALED = ['matrix', 'table', 'array', 'poly', 'series'];
const isSealed = (e: Expr) => e.kind === 'call' && !e.fn.isAbstract && SEALED.includes(e.fn.name);

interface Pass {
  readonly meaningOf: (name: string) => Expr | undefined;
  /** Whether to reach into matrices and their like. */
  readonly isDeep: boolean;
  /** Whether to carry out held calls, and to try again the integrals and sums that were left. */
  readonly resumes: 'held' | 'all' | 'none';
  readonly machine: Machine;
}

/** The name of the reader's function that is called, or differentiated, here. */
function calledName(e: Expr): string | undefined {
  const fn = e.kind === 'call' ? (e.fn.derivativeOf?.fn ?? e.fn) : undefined;
  return fn?.isAbstract ? fn.name : undefined;
}

/** Held calls of the library are listed as the empty name. */
function namesIn(e: Expr, machine: Machine): readonly string[] {
  const known = machine.namesWithin.get(e);
  if (known) return known;
  const names = new Set<string>();
  const parts = isCall(e, 'list') ? e.args.filter(({ flags }) => flags & (Flag.symbol | Flag.call)) : [e];
  walk(listOf(parts), (node) => {
    const name = subscriptsOf(node)?.name ?? (node.kind === 'symbol' ? node.name : calledName(node));
    if (name !== undefined) names.add(name);
    if (calledName(node) && name && machine.library.entries.has(name)) names.add('');
    return (node.flags & (Flag.symbol | Flag.call)) !== 0 && !isSealed(node);
  });
  machine.namesWithin.set(e, [...names]);
  return [...names];
}

/** `within` lists the identifiers whose values are being evaluated, to catch one that is defined by itself. */
export function reevaluate(e: Expr, machine: Machine, ...within: string[]): Expr {
  if (!(e.flags & (Flag.symbol | Flag.call))) return e;
  if (!namesIn(e, machine).some((name) => name === '' || machine.values.has(name))) return e;
  return rebuilt(e, { meaningOf: identifiers(machine, within), isDeep: false, resumes: 'held', machine });
}

/** What `eval` does: nothing is sealed, and nothing is left untried. */
export function evaluateFully(e: Expr, machine: Machine): Expr {
  return rebuilt(e, { meaningOf: identifiers(machine, []), isDeep: true, resumes: 'all', machine });
}

function identifiers(machine: Machine, within: readonly string[]): Pass['meaningOf'] {
  return (name) => {
    const value = machine.values.get(name);
    if (value && within.includes(name))
      throw new MathError(`${name} is defined in terms of itself. Clear it with delete ${name}.`);
    return value && machine.deeper(() => reevaluate(value, machine, ...within, name));
  };
}

/** Puts values in place of names, all at once, in every part of e. */
export function filledIn(e: Expr, values: ReadonlyMap<string, Expr>, machine: Machine): Expr {
  return rebuilt(e, { meaningOf: (name) => values.get(name), isDeep: true, resumes: 'none', machine });
}

function rebuilt(e: Expr, pass: Pass): Expr {
  const { machine, meaningOf } = pass;
  return memoized<Expr>((node, visit) => {
    if (!(node.flags & (Flag.symbol | Flag.call)) || (isSealed(node) && !pass.isDeep)) return node;
    machine.context.budget.tick();
    const whole = node.kind === 'symbol' ? meaningOf(node.name) : undefined;
    const subscripts = subscriptsOf(node);
    if (subscripts && !whole) {
      const indices = flattened(subscripts.indices.map(visit));
      return indexed(meaningOf(subscripts.name) ?? symbol(subscripts.name), indices, subscripts.name);
    }
    if (node.kind === 'symbol') return whole ?? node;
    if (node.kind === 'call') return rebuiltCall(node, visit, pass);
    const parts = children(node);
    const changed = parts.map(visit);
    return changed.every((part, k) => part === parts[k])
      ? node
      : machine.call(headOf(node) ?? '', flattened(changed));
  })(e);
}

function rebuiltCall(e: Call, visit: (e: Expr) => Expr, pass: Pass): Expr {
  const { machine, meaningOf, resumes } = pass;
  if (isCall(e, 'piecewise')) return liveBranches(e, visit, machine);
  if (e.fn.binds && e.args[1].kind === 'symbol') return rebuiltBinder(e, e.args[1].name, visit, pass);
  const args = e.args.map(visit);
  const name = calledName(e);
  const isHeld = name !== undefined && resumes !== 'none' && machine.library.entries.has(name);
  const f = name === undefined ? undefined : (meaningOf(name) ?? (isHeld ? symbol(name) : undefined));
  if (f) {
    const positions = e.fn.derivativeOf?.orders.flatMap((order, k) =>
      new Array<Expr>(order).fill(integer(k + 1)),
    );
    return applyNamed(
      positions ? derivedFunction([listOf(positions), f]) : f,
      flattened(args),
      machine,
      name,
    );
  }
  if (args.every((arg, k) => arg === e.args[k])) return e;
  if (isCall(e, '_exprseq')) return sequenceOf(args);
  if (isCall(e, 'series') || isCall(e, 'poly')) return visit(plain(e));
  if (isCall(e, 'D') || isCall(e, 'solve')) return machine.call(e.fn.name, args);
  if (isCall(e, 'list')) return listOf(args);
  if (isCall(e, 'eq')) return callNode(e.fn, args);
  if (e.fn.numeric && args.length === 1 && args[0].kind === 'call' && !args[0].fn.numeric)
    return withOperands(e, args, machine);
  return finiteValue(e.fn, flattened(args), machine);
}

/** A branch that is not taken may have no value, so its condition is decided first. */
function liveBranches(e: Call, visit: (e: Expr) => Expr, machine: Machine): Expr {
  const kept: Branch[] = [];
  for (const branch of branchesOf(e.args)) {
    const condition = visit(branch.condition);
    const holds = decide(condition, machine.assumptions);
    if (holds !== false) kept.push({ condition: holds ? TRUE : condition, value: visit(branch.value) });
    if (holds) break;
  }
  return fromBranches(kept);
}

function rebuiltBinder(e: Call, variable: string, visit: (e: Expr) => Expr, pass: Pass): Expr {
  const { machine, meaningOf } = pass;
  const [body, x, ...rest] = e.args;
  const inner = rebuilt(body, {
    ...pass,
    meaningOf: (name) => (name === variable ? undefined : meaningOf(name)),
  });
  const args = [inner, x, ...rest.map(visit)];
  const isChanged = args.some((arg, k) => !equal(arg, e.args[k]));
  const written = isChanged ? call(e.fn, args) : e;
  const head = headOf(written) ?? '';
  const isTried = (isChanged || pass.resumes === 'all') && RETRIED.includes(head);
  const result = isTried ? machine.call(head, operandsOf(written)) : written;
  const point = e.fn.binds?.(e.args) === 'open' ? meaningOf(variable) : undefined;
  return point ? settle(substitute(result, x, point), machine.context) : result;
}

/** A mathematical function's value. As in MuPAD, a pole is an error. */
export function finiteValue(fn: MathFunction, args: readonly Expr[], { context }: Machine): Expr {
  const value = settle(call(fn, args, context.assumptions), context);
  if (fn.numeric && value.flags & Flag.nonFinite && !args.some((arg) => arg.flags & Flag.nonFinite))
    throw new MathError(`${fn.mupadName ?? fn.name} has a singularity at ${brief(sequenceOf(args))}.`);
  return value;
}
