/**
 * A run's outputs as HTML. The site's build and the live widgets both call this, so they look the same.
 * To show a new kind of output, add its case to `renderOutput` and its style to output.css.
 */
import type { OfferingResult, Output, RunError, WordedStep } from '../../engine/matlab/api/output.ts';
import { type Illustrator, renderFigure } from '../figure/markup.ts';
import { type Markup, markup } from '../shared/markup.ts';

/** TeX as HTML, or undefined to show the plain text instead. */
export type Typesetter = (tex: string) => Markup | undefined;

export type Shown = Pick<OfferingResult, 'outputs' | 'error' | 'withSteps'>;

/** Typesetting more than this would hold up the page. */
const LONGEST_TYPESET = 20_000;
/** A longer formula might not fit on a line. */
const LONGEST_IN_SENTENCE = 120;

export function renderResult(
  { outputs, error, withSteps }: Shown,
  typeset: Typesetter,
  illustrate?: Illustrator,
): Markup {
  const rendered = outputs.map((output, place) =>
    output.kind === 'value' && withSteps?.includes(place)
      ? renderValue(output, typeset, stepsButton(place))
      : renderOutput(output, typeset, illustrate),
  );
  return markup`${rendered}${error && renderError(error)}`;
}

function renderOutput(output: Output, typeset: Typesetter, illustrate?: Illustrator): Markup {
  switch (output.kind) {
    case 'value':
      return renderValue(output, typeset);
    case 'text':
      return output.text.trim() ? row(plain(output.text), output.text) : markup``;
    case 'warning':
      return markup`<p class="sym-problem sym-warning">${output.text.trim()}</p>`;
    case 'steps':
      return renderSteps(output.steps, typeset);
    case 'file':
      return markup`<div class="sym-file-name">${output.name}</div>${row(plain(output.text), output.text)}`;
    case 'figure':
      return renderFigure(output.figure, illustrate);
    case 'tool':
      return renderTool(output);
  }
}

function renderValue(
  { name, text, latex }: Extract<Output, { kind: 'value' }>,
  typeset: Typesetter,
  offer?: Markup,
): Markup {
  const label = name ? markup`<span class="sym-name">${name} =</span>` : undefined;
  const isOneLine = !text.trim().includes('\n');
  const shown = isOneLine ? text.trim() : text;
  const fallback = isOneLine ? markup`<samp>${shown}</samp>` : plain(shown);
  return row(markup`${label}${formula(latex, typeset) ?? fallback}`, shown, latex, offer);
}

/** The tag and the attributes' names are the engine's own; only the values hold a reader's text. */
function renderTool({ tag, attributes }: Extract<Output, { kind: 'tool' }>): Markup {
  const written = Object.entries(attributes).map(([name, value]) => markup` ${name}="${value}"`);
  return markup`<div class="sym-tool"><${tag}${written}></${tag}></div>`;
}

function stepsButton(place: number): Markup {
  return markup`<button type="button" class="sym-offer" data-steps="${place}" aria-expanded="false">Show steps</button>`;
}

/** A formula keeps the comma or full stop after it on its own line. */
function renderSentence(phrases: WordedStep['phrases'], typeset: Typesetter): Markup {
  const parts = phrases.map((phrase, k) => {
    const [previous, next] = [phrases[k - 1], phrases[k + 1]];
    if (typeof phrase === 'string')
      return typeof previous === 'object' ? phrase.replace(/^[.,]/, '') : phrase;
    const mark = typeof next === 'string' ? next.match(/^[.,]/)?.[0] : undefined;
    const shown = phrase.latex.length <= LONGEST_IN_SENTENCE ? typeset(phrase.latex) : undefined;
    return shown ? markup`<span class="sym-phrase">${shown}${mark}</span>` : markup`${phrase.text}${mark}`;
  });
  return markup`${parts}`;
}

export function renderSteps(steps: readonly WordedStep[], typeset: Typesetter): Markup {
  if (steps.length === 0) return markup``;
  const items = steps.map(({ phrases, text, latex, steps: inner }) => {
    const sentence = renderSentence(phrases, typeset);
    const body =
      text && markup`<div data-text="${text}">${scroller(formula(latex, typeset) ?? plain(text))}</div>`;
    return markup`<li><p>${sentence}</p>${body}${renderSteps(inner, typeset)}</li>`;
  });
  return markup`<ol class="sym-steps">${items}</ol>`;
}

function renderError({ message, line, column }: RunError): Markup {
  return markup`<p class="sym-problem sym-error"><b>Line ${line}, column ${column}:</b> ${message}</p>`;
}

function formula(latex: string | undefined, typeset: Typesetter): Markup | undefined {
  return latex && latex.length <= LONGEST_TYPESET ? typeset(`\\displaystyle ${latex}`) : undefined;
}

function plain(text: string): Markup {
  return markup`<pre>${text.replace(/^\n+/, '').trimEnd()}</pre>`;
}

/** A box that scrolls when it is too wide, and that the keyboard can reach to do so. */
function scroller(body: Markup): Markup {
  return markup`<div class="sym-scroll" tabindex="0">${body}</div>`;
}

function row(body: Markup, text: string, latex?: string, offer?: Markup): Markup {
  const copyText = markup`<button type="button" data-copy="text" aria-label="Copy text" title="Copy as text">Copy</button>`;
  const copyLatex =
    latex &&
    markup`<button type="button" data-copy="latex" aria-label="Copy LaTeX" title="Copy as LaTeX">LaTeX</button>`;
  const sources = markup`data-text="${text}"${latex && markup` data-latex="${latex}"`}`;
  return markup`<div class="sym-output" ${sources}>${scroller(body)}<div class="sym-copy">${copyText}${copyLatex}</div>${offer}</div>`;
}
