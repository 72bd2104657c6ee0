/**
 * All that a builtin needs, in one import. Start with `builtin.ts`, `runtime.ts` and `../values/types.ts`.
 * A pack is a module that exports `pack`, and has a line in `../builtins/packs.ts`.
 */
export { symText } from '../display/symbolic.ts';
export { assign } from '../values/assign.ts';
export * from '../values/classes.ts';
export { concatenate } from '../values/concatenate.ts';
export * from '../values/convert.ts';
export * from '../values/create.ts';
export * from '../values/dims.ts';
export { equalValues } from '../values/equal.ts';
export * from '../values/rearrange.ts';
export { elementAt, gather } from '../values/storage.ts';
export { select, toSubscript } from '../values/subscripts.ts';
export { callSymFunction, sharedParameters, toSym } from '../values/symbolic.ts';
export type * from '../values/types.ts';
export * from './arguments.ts';
export * from './builtin.ts';

export * from './errors.ts';
export type * from './output.ts';
export type * from './runtime.ts';
