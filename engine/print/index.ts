export { type LatexOptions, toLatex } from './latex.ts';
export { escapeLatex, typesetName } from './latex-names.ts';
export { type TextOptions, toText } from './text.ts';
