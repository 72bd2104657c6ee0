/** Simplification, and the transformations that it is made of. Each keeps the value on the principal branch. */
export { expandAngles, toCommonAngles, toSineCosine } from './angles.ts';
export { complexity, simplest } from './complexity.ts';
export { combineExponentials, expandExponentials, toExponentials, toRealForm } from './exponentials.ts';
export { productsToSums } from './fourier.ts';
export { alignGammas, toGamma } from './gamma.ts';
export { combineLogarithms, expandLogarithms } from './logarithms.ts';
export { combinePowers, splitPowers } from './powers.ts';
export { denest, rationalizeDenominator } from './radicals.ts';
export { type SimplifyOptions, simplify } from './simplify.ts';
