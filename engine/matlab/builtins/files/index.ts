/** The session's surroundings: its files, its list of variables and the clock. */
import type { Pack } from '../../api/index.ts';
import { clock } from './clock.ts';
import { dataFiles } from './data.ts';
import { fileFunctions } from './files.ts';
import { listing } from './listing.ts';

export const pack: Pack = { builtins: [fileFunctions, listing, clock, dataFiles].flat() };
