/** The session's surroundings: its files and its list of variables. */
import type { Pack } from '../../api/index.ts';
import { fileFunctions } from './files.ts';
import { listing } from './listing.ts';

export const pack: Pack = { builtins: [fileFunctions, listing].flat() };
