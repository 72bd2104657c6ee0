/** Limits, series, sums and products. */

import { limitRecord } from '../../../calculus/limit/index.ts';
import type { Pack } from '../../api/index.ts';
import { limitBuiltin } from './limit.ts';
import { series, taylor } from './taylor.ts';

export const pack: Pack = { builtins: [limitBuiltin, taylor, series], functions: [limitRecord.fn] };
