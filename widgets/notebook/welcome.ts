/** What the element shows while no notebook is open. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Language, Notebook } from '../../engine/formats/notebook/model.ts';
import { blankRegion } from './editing.ts';
import { icon, iconButton } from './icons.ts';
import type { Label } from './keeper.ts';
import { SAMPLES } from './samples.ts';

export interface WelcomeActions {
  readonly start: (name: string, notebook: Notebook) => void;
  readonly chooseFile: () => void;
  readonly reopen: (label: Label) => void;
  readonly remove: (label: Label) => void;
}

function entry(name: string, detail: string, open: () => void): TemplateResult {
  return html`<button type="button" class="entry" @click=${open}><b>${name}</b> <small>${detail}</small></button>`;
}

export function welcomeView(
  recent: readonly Label[],
  { start, chooseFile, reopen, remove }: WelcomeActions,
): TemplateResult {
  const starter = (language: Language, name: string) => {
    const create = () =>
      start('Untitled', { language, dialect: 'current', regions: [blankRegion('input', language)] });
    return html`<button type="button" class="button primary" @click=${create}>${icon('add')}New ${name} notebook</button>`;
  };
  const recentItem = (label: Label) => {
    const time = new Date(label.savedAt).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return html`<li>${entry(label.name, time, () => reopen(label))} ${iconButton('remove', `Delete ${label.name}`, () => remove(label))}</li>`;
  };
  return html`<div class="welcome">
    <div class="starters">${starter('mupad', 'MuPAD')} ${starter('matlab', 'MATLAB')}</div>
    <div class="drop">
      <button type="button" class="button primary" @click=${chooseFile}>Open a file</button>
      <p>Or drop it here: <code>.mn</code>, <code>.ipynb</code>, <code>.mu</code> or <code>.m</code>. It stays on your computer.</p>
    </div>
    <div class="lists">
      ${recent.length > 0 ? html`<div><p id="recent">Recent</p><ul aria-labelledby="recent">${recent.map(recentItem)}</ul></div>` : nothing}
      <div>
        <p id="samples">Samples</p>
        <ul aria-labelledby="samples">
          ${SAMPLES.map(({ name, summary, notebook }) => html`<li>${entry(name, summary, () => start(name, notebook))}</li>`)}
        </ul>
      </div>
    </div>
  </div>`;
}
