/** Plots of formulas and functions. */
import type { Pack } from '../../api/index.ts';
import { finishRun } from '../plot/show.ts';
import { easyPlotters } from './easy.ts';
import { functionPlotters } from './modern.ts';

export const pack: Pack = { builtins: [...easyPlotters, ...functionPlotters], finishRun };
