/** Limits, series, sums and products. */

import { limitRecord } from '../../../calculus/limit/index.ts';
import { productRecord, sumRecord } from '../../../calculus/sum/index.ts';
import type { Pack } from '../../api/index.ts';
import { limitBuiltin } from './limit.ts';
import { symprod, symsum } from './sums.ts';
import { series, taylor } from './taylor.ts';

export const pack: Pack = {
  builtins: [limitBuiltin, taylor, series, symsum, symprod],
  functions: [limitRecord.fn, sumRecord.fn, productRecord.fn],
};
