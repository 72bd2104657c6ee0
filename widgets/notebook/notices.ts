/** What the reader must be told, each with the one thing that can be done about it. */
import { html, nothing, type TemplateResult } from 'lit';
import { iconButton } from './icons.ts';
import type { Keeper } from './keeper.ts';

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly act: () => void };
}

const TROUBLES = {
  copied:
    'Another tab has changed this notebook, so your work here goes on in a copy. Both are among the recent notebooks.',
  full: "The browser's storage is full, so your changes are not being kept.",
  blocked: "The browser's storage is blocked, so your changes are not being kept.",
};

export function noticeView(
  notice: Notice | undefined,
  dismiss?: () => void,
): TemplateResult | typeof nothing {
  if (!notice) return nothing;
  const { text, isError, action } = notice;
  return html`<div class="notice ${isError ? 'error' : ''}">
    <p>${text}</p>
    ${action ? html`<button type="button" class="button primary" @click=${action.act}>${action.label}</button>` : nothing}
    ${dismiss ? iconButton('close', 'Dismiss', dismiss) : nothing}
  </div>`;
}

/** A failure to store cannot be dismissed: it stays until a write succeeds. */
export function troubleView(keeper: Keeper | undefined, download: () => void, redraw: () => void): unknown {
  if (!keeper?.trouble) return nothing;
  const text = TROUBLES[keeper.trouble];
  if (keeper.trouble !== 'copied')
    return noticeView({ text, isError: true, action: { label: 'Download', act: download } });
  return noticeView({ text }, () => {
    keeper.trouble = undefined;
    redraw();
  });
}
