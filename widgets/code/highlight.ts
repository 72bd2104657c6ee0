import { type Markup, markup } from '../shared/markup.ts';
import { type Language, tokenize } from './tokens.ts';

/** Code in colour, ending in a newline. */
export function highlight(code: string, language: Language): Markup {
  const spans = tokenize(code, language).map(({ kind, text }) =>
    kind === 'plain' ? text : markup`<span class="sym-${kind}">${text}</span>`,
  );
  return markup`${spans}`;
}
