export { toLatex } from './latex.ts';
export { escapeLatex, typesetName } from './latex-names.ts';
export { toText } from './text.ts';
