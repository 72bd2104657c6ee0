/** Limits. `limit.ts` chooses the method, and `gruntz.ts` is the general one. */
export { combineGammas } from './gammas.ts';
export { findLimit, limit } from './limit.ts';
export { limitRecord } from './record.ts';
export { isRationalOfSmallDegree } from './textbook.ts';
