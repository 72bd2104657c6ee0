/**
 * Code as it arrives from a PDF, a slide or a command window. Each change keeps the text's length, so a place
 * in the plain text is the same place in the original, from which the lexer still takes what is in quotes.
 */

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u00a0\u2000-\u200b\u202f\u205f\u3000]/g, ' '],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[\u2018\u2019\u2032]/g, "'"],
  [/[\u201c\u201d]/g, '"'],
  [/\u2217/g, '*'],
  [/\u02c6/g, '^'],
  [/[\u02dc\u223c]/g, '~'],
  [/\u3010/g, '['],
  [/\u3011/g, ']'],
];

const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_OFFSET = 0xfee0;
const PROMPT = /^[ \t]*(?:EDU|K)?>>/gm;
/** A displayed result: from a line `name =` up to the next prompt. */
const RESULT = /^\w+(?:\([\w, ]*\))? =[ \t]*$(?:\s(?![ \t]*(?:EDU|K)?>>)|\S)*/gm;

const blank = (text: string) => text.replace(/[^\r\n]/g, ' ');

export function plainCode(text: string): string {
  let plain = text.replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
  for (const [pattern, meant] of LOOK_ALIKES) plain = plain.replace(pattern, meant);
  const withoutPrompts = plain.replace(PROMPT, blank);
  return withoutPrompts === plain ? plain : plain.replace(RESULT, blank).replace(PROMPT, blank);
}

export function characterName(character: string): string {
  return `'${character}' (U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')})`;
}

/** Says how a character of the original was read. */
export function readingNote(written: string, read: string): string {
  if (written < '\u0080') return 'prompts (>>) and the results shown after them were skipped';
  return `${characterName(written)} was read as ${read === ' ' ? 'a space' : read}`;
}
