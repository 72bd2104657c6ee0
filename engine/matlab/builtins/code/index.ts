/** Generating code: C, Fortran, and functions in the MATLAB language. */
import type { Pack } from '../../api/index.ts';
import { matlabFunction } from './matlab-function.ts';
import { ccode, fortran } from './statements.ts';

export const pack: Pack = { builtins: [ccode, fortran, matlabFunction] };
