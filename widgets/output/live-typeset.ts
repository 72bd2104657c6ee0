/**
 * KaTeX for a shadow root. Its rules go into that root only. Browsers take fonts from the document alone,
 * so the font faces, and nothing else, go there. The build copies the font files next to this script.
 */
import katexCss from 'katex/dist/katex.min.css?raw';
import type { Typesetter } from './render.ts';
import { typeset } from './typeset.ts';

function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

const FONT_FACE = /@font-face\{[^}]*\}/g;
const rules = sheetOf(katexCss.replace(FONT_FACE, ''));

function addFonts(): void {
  if ([...document.fonts].some(({ family }) => family.includes('KaTeX_Main'))) return;
  const faces = (katexCss.match(FONT_FACE) ?? []).join('');
  const located = faces.replace(/url\((.*?)\)/g, (_, file) => `url("${new URL(file, import.meta.url)}")`);
  document.adoptedStyleSheets.push(sheetOf(located));
}

export function typesetterFor(root: ShadowRoot): Typesetter {
  addFonts();
  if (!root.adoptedStyleSheets.includes(rules)) root.adoptedStyleSheets.unshift(rules);
  return (tex) => {
    try {
      return typeset(tex);
    } catch {
      return undefined;
    }
  };
}
