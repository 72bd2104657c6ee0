import { MathError } from '../number/errors.ts';
import { type Assumptions, NO_ASSUMPTIONS } from './assumptions.ts';
import { NAN } from './atoms.ts';
import type { MathFunction } from './function.ts';
import { released } from './held.ts';
import { callNode } from './nodes.ts';
import { looksNegative } from './parts.ts';
import { neg } from './product.ts';
import type { Expr } from './types.ts';

/** Applies a function: its exact value if its record knows one, and otherwise a call. */
export function call(
  fn: MathFunction,
  given: readonly Expr[],
  assumptions: Assumptions = NO_ASSUMPTIONS,
): Expr {
  checkArity(fn, given.length);
  const args = given.map(released);
  if (fn.numeric && args.includes(NAN)) return NAN;
  if (fn.parity && args.length === 1 && looksNegative(args[0])) {
    const mirrored = call(fn, [neg(args[0])], assumptions);
    return fn.parity === 'odd' ? neg(mirrored) : mirrored;
  }
  return fn.exact?.(args, assumptions) ?? callNode(fn, args);
}

function checkArity({ name, arity }: MathFunction, count: number): void {
  const [least, most] = typeof arity === 'number' ? [arity, arity] : arity;
  if (count >= least && count <= most) return;
  const wanted =
    least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  throw new MathError(`${name} takes ${wanted} argument${wanted === '1' ? '' : 's'}, not ${count}.`);
}

/** A function that has only a name, such as f in f(x). */
export function abstractFunction(name: string): MathFunction {
  return { name, arity: [0, Infinity], isAbstract: true };
}
