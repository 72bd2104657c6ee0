/** The base language's core: what nearly every script calls. */
import type { Pack } from '../../api/index.ts';
import { arithmetic } from './arithmetic.ts';
import { classes } from './classes.ts';
import { construction } from './construction.ts';
import { elementary } from './elementary.ts';
import { logic } from './logic.ts';
import { printing } from './printing.ts';
import { reductions } from './reductions.ts';
import { shape } from './shape.ts';
import { workspace } from './workspace.ts';

export const pack: Pack = {
  builtins: [
    arithmetic,
    logic,
    elementary,
    construction,
    shape,
    reductions,
    classes,
    printing,
    workspace,
  ].flat(),
};
