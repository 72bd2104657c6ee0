/** The symbolic core: making, combining, differentiating, substituting into and converting expressions. */
import { CORE_FUNCTIONS } from '../../../functions/index.ts';
import type { Pack } from '../../api/index.ts';
import { settings } from './assumptions.ts';
import { comparisons } from './comparisons.ts';
import { conversions } from './conversions.ts';
import { declarations } from './declare.ts';
import { derivatives } from './derivatives.ts';
import { elementary } from './entrywise.ts';
import { inspection } from './inspect.ts';
import { operators } from './operators.ts';
import { substitutions } from './subs.ts';

export const pack: Pack = {
  functions: CORE_FUNCTIONS,
  builtins: [
    declarations,
    settings,
    operators,
    comparisons,
    elementary,
    derivatives,
    substitutions,
    inspection,
    conversions,
  ].flat(),
};
