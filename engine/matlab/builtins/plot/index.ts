/** Figures, axes, labels and handles. The packs beside this one draw into them. */
import type { Pack } from '../../api/index.ts';
import { axesCommands } from './axes.ts';
import { colormaps } from './colormaps.ts';
import { labels } from './labels.ts';
import { objects } from './objects.ts';
import { finishRun } from './show.ts';
import { windows } from './windows.ts';

export const pack: Pack = {
  builtins: [...windows, ...axesCommands, ...labels, ...colormaps, ...objects],
  finishRun,
};
