/** Numerical methods on doubles: zeros, minima, integrals, differential equations and interpolation. */
import type { Pack } from '../../api/index.ts';
import { initialValueProblems } from './initial-value.ts';
import { interpolation } from './interpolation.ts';
import { optionFunctions } from './options.ts';
import { quadrature } from './quadrature.ts';
import { searches } from './search.ts';

export const pack: Pack = {
  builtins: [searches, quadrature, initialValueProblems, interpolation, optionFunctions].flat(),
};
