/** Today's symbolic functions that are built from the others: potentials, poles, types and preferences. */
import type { Pack } from '../../api/index.ts';
import { analysis } from './analysis.ts';
import { integers } from './integers.ts';
import { integration } from './integration.ts';
import { kinds } from './kinds.ts';
import { sympref } from './preferences.ts';

export const pack: Pack = { builtins: [analysis, integration, integers, kinds, [sympref]].flat() };
