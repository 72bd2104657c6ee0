/** Which packs define each name. A build replaces this module by its value, so that it loads no pack. */
import { ALL_PACKS } from '../builtins/all-packs.ts';
import { indexPacks } from '../interpreter/library.ts';

export const PACK_INDEX = indexPacks(ALL_PACKS);
