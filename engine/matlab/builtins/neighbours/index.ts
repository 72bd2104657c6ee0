/** The less common base functions, most of them short formulas over the others. */
import type { Pack } from '../../api/index.ts';
import { data } from './data.ts';
import { matrices } from './matrices.ts';
import { scalars } from './scalars.ts';

export const pack: Pack = { builtins: [data, matrices, scalars].flat() };
