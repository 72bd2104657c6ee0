/** Markdown as HTML that is not yet safe to show. As in Jupyter, the mathematics is lifted out first. */
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

export interface Formula {
  /** As it was written, with its delimiters. */
  readonly written: string;
  readonly tex: string;
  readonly isDisplayed: boolean;
}

/** Stands for the formula of that number. */
export const PLACEHOLDER = /\ue000(\d+)\ue001/g;

/** The first two are passed over: a code span or fence, and an escaped character. No formula holds a blank line. */
const PIECES = [
  /(?<!`)(?<ticks>`+)(?!`)[\s\S]*?(?<!`)\k<ticks>(?!`)/,
  /\\(?!begin\{)./,
  /\$\$(?<displayed>(?:\\.|[^\\$])+)\$\$/,
  /(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[\s\S]*?\\end\{\k<name>\})/,
  /\$(?<inline>(?:\\.|[^\\$\n]|\n(?!\n))+)\$/,
];
const PIECE = new RegExp(PIECES.map(({ source }) => source).join('|'), 'g');

export function parseMarkdown(source: string): { html: string; formulas: Formula[] } {
  const formulas: Formula[] = [];
  const lifted = source.replace(PIECE, (written, ...rest) => {
    const { displayed, environment, inline } = rest.at(-1);
    const tex = displayed ?? environment ?? inline;
    if (tex === undefined) return written;
    return `\ue000${formulas.push({ written, tex, isDisplayed: inline === undefined }) - 1}\ue001`;
  });
  const options = { allowDangerousHtml: true, allowDangerousProtocol: true };
  return {
    html: micromark(lifted, { ...options, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
    formulas,
  };
}
