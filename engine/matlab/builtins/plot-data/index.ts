/** Plots of arrays of numbers. */
import type { Pack } from '../../api/index.ts';
import { finishRun } from '../plot/show.ts';
import { grids } from './grids.ts';
import { histograms } from './histograms.ts';
import { lines } from './lines.ts';
import { shapes } from './shapes.ts';
import { solids } from './solids.ts';

export const pack: Pack = { builtins: [...lines, ...shapes, ...histograms, ...grids, ...solids], finishRun };
