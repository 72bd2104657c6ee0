/** How a function of the library is written. Its calling form and summary are its help, and its line in the index. */

import type { Expr } from '../../expr/index.ts';
import type { Node } from '../syntax/tree.ts';
import { NOWHERE } from '../syntax/tree.ts';
import type { Machine } from './machine.ts';

/** The least and the most arguments, or their exact number. */
export type Arity = number | readonly [least: number, most: number];
export type Run = (args: readonly Expr[], machine: Machine) => Expr;

export interface Entry {
  readonly name: string;
  /** A calling form, which starts with the name. */
  readonly usage: string;
  readonly summary: string;
  readonly arity: Arity;
  /** Sequences among the arguments have been spread out. */
  readonly run: Run;
  /** Replaces `run` where the call is written out, for a function that decides what to evaluate. */
  readonly runHeld?: (args: readonly Node[], machine: Machine) => Expr;
  /** What a held call is typeset as, such as an integral sign for int. */
  readonly picture?: (args: readonly Expr[]) => Expr | undefined;
}

export interface Library {
  /** The names before :: in its functions and constants. */
  readonly prefixes: ReadonlySet<string>;
  readonly entries: ReadonlyMap<string, Entry>;
  /** The value of a name such as PI or RGB::Red. */
  constant(name: string, machine: Machine): Expr | undefined;
}

export const ANY: Arity = [0, Infinity];
export const SOME: Arity = [1, Infinity];

export function entry(
  usage: string,
  summary: string,
  arity: Arity,
  run: Run,
  runHeld?: Entry['runHeld'],
): Entry {
  return { name: usage.split('(')[0], usage, summary, arity, run, runHeld };
}

/** A function that takes its arguments as code, such as hold. */
export function heldEntry(
  usage: string,
  summary: string,
  arity: Arity,
  runHeld: NonNullable<Entry['runHeld']>,
): Entry {
  const asNode = (value: Expr): Node => ({ kind: 'value', value, place: NOWHERE });
  return entry(usage, summary, arity, (args, machine) => runHeld(args.map(asNode), machine), runHeld);
}

/** Another name for a function of the library. */
export function synonym(usage: string, name: string): Entry {
  return entry(usage, `The same as ${name}.`, ANY, (args, machine) => machine.call(name, args));
}
