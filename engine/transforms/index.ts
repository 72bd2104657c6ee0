/** Integral transforms and their inverses. `problem.ts` holds what they share, and `modes.ts` their normal form. */

export { fourier, inverseFourier } from './fourier/forward.ts';
export { laplace } from './laplace/forward.ts';
export { inverseLaplace } from './laplace/inverse.ts';
export type { Transform } from './problem.ts';
export { rectangularPulse, sinc, triangularPulse } from './pulses.ts';
export { TRANSFORM_RECORDS } from './records.ts';
export { zTransform } from './z/forward.ts';
export { inverseZTransform } from './z/inverse.ts';
