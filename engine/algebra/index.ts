/** Polynomial and rational algebra on expressions. `ring/ring.ts` is the bridge that the rest stands on. */
export * from './coefficients.ts';
export * from './collect.ts';
export * from './expand.ts';
export * from './factor.ts';
export * from './normal.ts';
export * from './partial-fractions.ts';
export * from './polynomials.ts';
export * from './repeated.ts';
export { floatDigits } from './ring/build.ts';
export * from './ring/ring.ts';
export * from './univariate.ts';
