/** How a cell and the console show an attempt: its question, its notice or its result. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { RunResult } from '../../engine/matlab/api/output.ts';
import '../figure/element.ts';
import { WIDGETS } from '../registry.ts';
import type { Attempt, PendingQuestion } from '../worker/attempt.ts';
import { renderResult, type Typesetter } from './render.ts';

export const plainText: Typesetter = () => undefined;

/** Loads KaTeX for a widget. If it cannot be loaded, results are shown as plain text. */
export async function loadTypesetter(root: ShadowRoot): Promise<Typesetter> {
  try {
    return (await import('./live-typeset.ts')).typesetterFor(root);
  } catch {
    return plainText;
  }
}

export function resultView(
  result: RunResult | undefined,
  typeset: Typesetter,
  withSteps?: readonly number[],
): unknown {
  return guard([result, typeset], () => {
    for (const output of result?.outputs ?? []) if (output.kind === 'tool') WIDGETS.get(output.tag)?.();
    const content = result && renderResult({ ...result, withSteps }, typeset).html;
    return content ? html`<div class="sym-outputs">${unsafeHTML(content)}</div>` : nothing;
  });
}

export function progressView(attempt: Attempt | undefined, typeset: Typesetter): unknown {
  if (attempt?.question) return [resultView(attempt.question.soFar, typeset), questionView(attempt.question)];
  return attempt?.notice ? html`<p class="note">${attempt.notice}</p>` : nothing;
}

function focusSoon(input?: Element): void {
  queueMicrotask(() => (input as HTMLInputElement | undefined)?.focus());
}

function questionView({ prompt, answer }: PendingQuestion): TemplateResult {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    answer(String(new FormData(event.target as HTMLFormElement).get('answer')));
  };
  return html`<form class="question" @submit=${submit}>
    <label>${prompt || 'Input:'} <input name="answer" autocomplete="off" autocapitalize="off" ${ref(focusSoon)} /></label>
    <button class="button primary">Answer</button>
  </form>`;
}

/** Tells the host page that a run has ended. */
export function announceResult(host: HTMLElement, code: string, result: RunResult): void {
  host.dispatchEvent(
    new CustomEvent('sym-result', { bubbles: true, composed: true, detail: { code, ...result } }),
  );
}
