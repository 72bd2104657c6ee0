/** The results that were saved in a notebook, shown like those of a run. */
import type { Bundle, SavedOutput } from '../../engine/formats/notebook/model.ts';
import type { Output } from '../../engine/matlab/api/output.ts';
import { renderResult, type Typesetter } from '../output/render.ts';
import { type Markup, markup } from '../shared/markup.ts';
import { joined, pictureAddress } from './bundle.ts';
import { safeHtml, safeMarkdown } from './prose.ts';

/** The codes with which terminals colour text. */
const COLOURS = /\p{Cc}\[[\d;]*m/gu;

export function savedResults(outputs: readonly SavedOutput[], typeset: Typesetter): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'sym-outputs' });
  for (const output of outputs) {
    const shown = showOutput(output, typeset);
    if (shown instanceof DocumentFragment) {
      box.appendChild(Object.assign(document.createElement('div'), { className: 'prose' })).append(shown);
    } else box.insertAdjacentHTML('beforeend', shown.html);
  }
  return box;
}

function showOutput(output: SavedOutput, typeset: Typesetter): Markup | DocumentFragment {
  const show = (shown: Output) => renderResult({ outputs: [shown] }, typeset);
  if (output.output_type === 'stream') {
    return show({
      kind: output.name === 'stderr' ? 'warning' : 'text',
      text: joined(output.text).replace(COLOURS, ''),
    });
  }
  if (output.output_type === 'error') {
    const report = joined(output.traceback, '\n') || joined(output.evalue);
    return markup`<p class="sym-problem sym-error">${report.replace(COLOURS, '')}</p>`;
  }
  const data: Bundle = output.data ?? {};
  const [text, latex, html, markdown] = ['plain', 'latex', 'html', 'markdown'].map((form) =>
    joined(data[`text/${form}`]),
  );
  const picture = pictureAddress(data);
  if (picture) return markup`<img class="saved-picture" src="${picture}" alt="${text || 'A saved picture'}">`;
  const formula = (/^\$\\displaystyle (.+)\$$/s.exec(latex) ?? /^\s*\$\$?([^$]+)\$\$?\s*$/.exec(latex))?.[1];
  if (formula) return show({ kind: 'value', name: '', text: text || formula, latex: formula });
  if (latex || markdown) return safeMarkdown(latex || markdown, typeset);
  if (html) return safeHtml(html);
  return show({ kind: 'text', text: text || 'A saved result of a kind that cannot be shown here.' });
}
