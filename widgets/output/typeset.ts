import katex from 'katex';
import { Markup } from '../shared/markup.ts';

/** TeX as HTML with MathML. Throws on bad TeX. Commands that make links or raw HTML stay off. */
export function typeset(tex: string, displayMode = false): Markup {
  return new Markup(katex.renderToString(tex, { displayMode, strict: 'ignore', trust: false }));
}
