/** Numbers beyond the core: whole numbers, degrees, statistics and polynomials as vectors. */
import type { Pack } from '../../api/index.ts';
import { counting } from './counting.ts';
import { everyday } from './everyday.ts';
import { polynomials } from './polynomials.ts';
import { statistics } from './statistics.ts';
import { whole } from './whole.ts';

export const pack: Pack = { builtins: [whole, everyday, statistics, counting, polynomials].flat() };
