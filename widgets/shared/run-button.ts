import { html, type TemplateResult } from 'lit';

/** Run, which turns into Stop while the code runs. It is one element, so it keeps the keyboard's focus. */
export function runButton(canStop: boolean, keys: string, run: () => void, stop: () => void): TemplateResult {
  return html`<button
    type="button"
    class="button primary"
    title=${canStop ? 'Stop this run' : `Run (${keys})`}
    @click=${canStop ? stop : run}
  >
    <svg viewBox="0 0 10 10" aria-hidden="true"><path d=${canStop ? 'M1 1h8v8H1z' : 'M1 0l9 5-9 5z'} /></svg>
    <span>${canStop ? 'Stop' : 'Run'}</span>
  </button>`;
}
