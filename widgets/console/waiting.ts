/** Code that arrived in a link. It is shown, and runs only when the reader says so. */
import { html, nothing } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { highlight } from '../code/highlight.ts';
import type { Run } from '../worker/cell-protocol.ts';

const DAMAGED =
  'This link is damaged, or was made by a newer release, so its code cannot be shown. Check that all of it was copied.';

/** A run's code, under its file's name or its language when it is not a plain command. */
export function listingView({ code, language, file }: Run) {
  const title = file ?? (language === 'mupad' ? 'MuPAD' : undefined);
  return html`<div>
    ${title ? html`<div class="sym-file-name">${title}</div>` : nothing}
    <pre class="sym-code">${unsafeHTML(highlight(code, language).html)}</pre>
  </div>`;
}

export function damagedLinkView() {
  return html`<p class="sym-problem sym-error" role="alert">${DAMAGED}</p>`;
}

export function waitingView(runs: readonly Run[], discard: () => void) {
  return html`<div class="waiting">
    <p>
      <span>This code came with the link. Nothing runs until you press <b>Run</b>.</span>
      <button type="button" class="button" @click=${discard}>Discard</button>
    </p>
    ${runs.map(listingView)}
  </div>`;
}
