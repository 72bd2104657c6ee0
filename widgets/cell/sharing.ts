/** The strip under one of the guide's cells: its functions' pages, and two ways to take its code elsewhere. */
import { html, nothing } from 'lit';
import { copyFrom } from '../output/copy.ts';
import { siteAddress } from '../shared/site.ts';
import type { Run } from '../worker/cell-protocol.ts';

const load = () => import('./share-link.ts');

/** Safari copies only straight after a click, so the code that makes the link is fetched ahead of it. */
const preload = () => load().catch(() => {});

export function sharingView(run: () => Run, above: () => readonly Run[]) {
  const consolePage = siteAddress('tools/console');
  if (!consolePage) return nothing;
  const link = async () => consolePage + (await load()).shareLink(run(), above());
  const share = async ({ currentTarget }: Event) => copyFrom(currentTarget as HTMLElement, await link());
  return html`<div class="sharing">
    <slot name="functions"></slot>
    <div @pointerenter=${preload} @focusin=${preload}>
      <button type="button" @click=${async () => location.assign(await link())}>Open in console</button>
      <button type="button" aria-live="polite" title="Copy a link to this code" @click=${share}>Copy link</button>
    </div>
  </div>`;
}
