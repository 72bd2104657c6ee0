/** A notebook as one page that needs no script, font or network. Its mathematics is MathML. */
import katex from 'katex';
import type { Notebook, Region } from '../../engine/formats/notebook/model.ts';
import { highlight } from '../code/highlight.ts';
import outputCss from '../output/output.css?inline';
import type { Typesetter } from '../output/render.ts';
import { Markup, markup } from '../shared/markup.ts';
import themeCss from '../shared/theme.css?inline';
import printableCss from './printable.css?inline';
import proseCss from './prose.css?inline';
import { safeMarkdown } from './prose.ts';
import { savedResults } from './saved.ts';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const typeset: Typesetter = (tex) => {
  try {
    return new Markup(katex.renderToString(tex, { output: 'mathml', strict: 'ignore', trust: false }));
  } catch {
    return undefined;
  }
};

export function printablePage(name: string, { regions }: Notebook): string {
  const style = new Markup(themeCss + outputCss + proseCss + printableCss);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${name}</title>
<style>${style}</style>
<main class="sym-frame">${regions.filter(({ source }) => source.trim()).map(regionMarkup)}</main>
</html>
`.html;
}

function regionMarkup(region: Region): Markup {
  if (region.kind === 'input') {
    const results = new Markup(savedResults(region.outputs, typeset).outerHTML);
    return markup`<section><pre class="sym-code">${highlight(region.source, region.language)}</pre>${results}</section>`;
  }
  if (region.kind === 'raw') return markup`<div class="prose"><pre>${region.source}</pre></div>`;
  const box = Object.assign(document.createElement('div'), { className: 'prose' });
  box.append(safeMarkdown(region.source, typeset, region.pictures));
  return new Markup(box.outerHTML);
}
