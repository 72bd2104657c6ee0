/** Linear algebra on matrices of expressions. Floating-point algorithms are in `numeric/`. */
export * from './linear.ts';
export type { Matrix } from './matrix.ts';
