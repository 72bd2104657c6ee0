/** Numeric values of expressions: to any number of correct digits, or quickly in doubles. */
export { type Agreement, agreeNumerically } from './agree.ts';
export { type Column, compile, compileAll } from './compile.ts';
export { type Estimate, gaussKronrod, type Tolerances } from './gauss-kronrod.ts';
export { evaluateIntegral, integrateInDoubles } from './integral.ts';
export { NoValue } from './meaning.ts';
export { inDoubles } from './operations.ts';
export { evaluateAt, orUndefined, signOfConstant, toComplex } from './precise.ts';
export { resolveByValue } from './resolve.ts';
export { createSampler } from './samples.ts';
export { pointFunction } from './tape.ts';
export { fromBigComplex, settle, vpa } from './vpa.ts';
export type { Bindings } from './walk.ts';
