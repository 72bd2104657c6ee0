/** Definite integrals. `search.ts` cuts the range, and `methods.ts` lists what is tried on each piece. */
export { type DefiniteOptions, integrateBetween } from './definite.ts';
export { numericIntegral } from './numeric.ts';
