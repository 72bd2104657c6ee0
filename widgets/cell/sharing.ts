/** The strip under one of the guide's cells: its functions' pages, and two ways to take its code elsewhere. */
import { html, nothing } from 'lit';
import { toLink } from '../console/link.ts';
import { copyFrom } from '../output/copy.ts';
import { siteAddress } from '../shared/site.ts';
import type { Run } from '../worker/cell-protocol.ts';

export function sharingView(runs: () => readonly Run[]) {
  const consolePage = siteAddress('tools/console');
  if (!consolePage) return nothing;
  const link = () => consolePage + toLink(runs());
  const share = (event: Event) => copyFrom(event.currentTarget as HTMLElement, link());
  return html`<div class="sharing">
    <slot name="functions"></slot>
    <div>
      <button type="button" @click=${() => location.assign(link())}>Open in console</button>
      <button type="button" aria-live="polite" title="Copy a link to this code" @click=${share}>Copy link</button>
    </div>
  </div>`;
}
