/** Definite integrals. `search.ts` cuts the range, and `methods.ts` lists what is tried on each piece. */
export { integrateBetween } from './definite.ts';
export { numericIntegral } from './numeric.ts';
