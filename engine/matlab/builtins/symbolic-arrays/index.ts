/** The base functions of arrays, for symbolic arguments. */
import type { Pack } from '../../api/index.ts';
import { everyday } from './everyday.ts';
import { reductions } from './reductions.ts';

export const pack: Pack = { builtins: [reductions, everyday].flat() };
