/** Arrays beyond the core: rearrangements, sets, named matrices and random numbers. */
import type { Pack } from '../../api/index.ts';
import { matrices } from './matrices.ts';
import { rearrangements } from './rearrange.ts';
import { sets } from './sets.ts';

export const pack: Pack = { builtins: [rearrangements, sets, matrices].flat() };
