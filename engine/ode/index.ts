/** Ordinary differential equations. `dsolve.ts` is the place to start, and `scalar.ts` chooses the method. */
export { solveOde } from './dsolve.ts';
export { derivativeCall, type OdeProblem, orderIn, usesIn } from './problem.ts';
export { solveRecurrence } from './recurrence.ts';
export { seriesSolution } from './series.ts';
