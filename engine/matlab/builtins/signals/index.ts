/** Discrete signals, and linear systems given by coefficients. */
import type { Pack } from '../../api/index.ts';
import { fractions } from './fractions.ts';
import { spectra } from './spectra.ts';
import { systems } from './systems.ts';

export const pack: Pack = { builtins: [spectra, fractions, systems].flat() };
