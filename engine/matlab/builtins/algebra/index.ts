/** Polynomials and rational functions: rearranging, factoring, dividing, and printing in two dimensions. */
import type { Pack } from '../../api/index.ts';
import { coefficients } from './coefficients.ts';
import { division } from './division.ts';
import { factoring } from './factoring.ts';
import { forms } from './forms.ts';
import { pretty } from './pretty.ts';
import { vectors } from './vectors.ts';

export const pack: Pack = {
  builtins: [...forms, ...coefficients, ...factoring, ...division, ...vectors, pretty],
};
