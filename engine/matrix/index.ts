/** Linear algebra on matrices of expressions. Floating-point algorithms are in `numeric/`. */
export * from './eigen.ts';
export * from './factorizations.ts';
export * from './functions.ts';
export * from './linear.ts';
export { type Matrix, tabulate } from './matrix.ts';
