/** Simplification, and the transformations that it is made of. Each keeps the value on the principal branch. */
export { expandAngles, toCommonAngles, toSineCosine } from './angles.ts';
export { COMBINE_TARGETS, combine } from './combine.ts';
export { complexity, simplest } from './complexity.ts';
export { combineExponentials, expandExponentials, toExponentials, toRealForm } from './exponentials.ts';
export { productsToSums } from './fourier.ts';
export { alignGammas } from './gamma.ts';
export { expandWithIdentities } from './identities.ts';
export { expandLogarithms } from './logarithms.ts';
export { splitPowers } from './powers.ts';
export { denest, rationalizeDenominator } from './radicals.ts';
export { REWRITE_TARGETS, rewrite } from './rewrite.ts';
export { provenSign } from './signs.ts';
export { attemptsOn } from './simple.ts';
export { holdsAlways, simplify } from './simplify.ts';
