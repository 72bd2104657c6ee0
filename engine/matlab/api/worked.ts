/** The latest calls of the functions that can show their steps. Remembering them is all that steps cost until asked for. */
import type { Context } from '../../expr/context.ts';
import type { Value } from '../values/types.ts';
import type { Runtime, StateSlot } from './runtime.ts';

export interface WorkedCall extends Pick<Context, 'assumptions' | 'digits'> {
  readonly name: string;
  readonly args: readonly Value[];
  readonly results: readonly Value[];
}

export const WORKED_FUNCTIONS: ReadonlySet<string> = new Set(['diff', 'int', 'limit', 'solve', 'rref']);
export const WORKED_CALLS: StateSlot<readonly WorkedCall[]> = { initial: [] };
const MOST_KEPT = 20;

export function noteWorkedCall(call: Pick<WorkedCall, 'name' | 'args' | 'results'>, runtime: Runtime): void {
  const { assumptions, digits } = runtime.context;
  const earlier = runtime.readState(WORKED_CALLS).slice(1 - MOST_KEPT);
  runtime.writeState(WORKED_CALLS, [...earlier, { ...call, assumptions, digits }]);
}

/** The call that gave this very value. */
export function workedCallOf(value: Value, runtime: Runtime): WorkedCall | undefined {
  return runtime.readState(WORKED_CALLS).findLast(({ results }) => results[0] === value);
}
