/** The base language's core: what nearly every script calls. */
import type { Pack } from '../../api/index.ts';
import { arithmetic } from './arithmetic.ts';

export const pack: Pack = {
  builtins: [...arithmetic],
};
