/** Equations, systems and inequalities. `solve.ts` is the place to start, and `candidates.ts` lists the methods. */
export { checkSolution, type Problem } from './check.ts';
export { pointIn, solveConditions, spanCondition } from './inequality.ts';
export { inverseOf } from './inverse-function.ts';
export { type Hint, numericRoot } from './numeric.ts';
export type { Point } from './polynomial-system.ts';
export { type Solutions, type SolveOptions, solve, solveFor } from './solve.ts';
export { linearSystem, solveLinearSystem } from './system.ts';
