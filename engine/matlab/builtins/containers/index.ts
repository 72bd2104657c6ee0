/** Structs, cell arrays, maps, and the functions that apply another to each element. */
import type { Pack } from '../../api/index.ts';
import { cellFunctions } from './cells.ts';
import { mapFunctions } from './map.ts';
import { structFunctions } from './structs.ts';

export const pack: Pack = { builtins: [structFunctions, cellFunctions, mapFunctions].flat() };
