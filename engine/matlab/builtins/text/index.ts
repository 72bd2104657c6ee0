/** Text: searching, editing, regular expressions and numerals. */
import type { Pack } from '../../api/index.ts';
import { editing } from './editing.ts';
import { numerals } from './numerals.ts';
import { patterns } from './patterns.ts';
import { search } from './search.ts';

export const pack: Pack = { builtins: [search, editing, patterns, numerals].flat() };
