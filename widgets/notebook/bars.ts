/** The bars around the sheet: one for the file, one for the regions, and the command bar. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Typesetter } from '../output/render.ts';
import type { ExportForm } from './files.ts';
import { icon, iconButton } from './icons.ts';
import type { Sheet } from './sheet.ts';
import { TEMPLATES } from './templates.ts';
import type { Workbook } from './workbook.ts';

export interface FileActions {
  readonly close: () => void;
  readonly chooseFile: () => void;
  readonly download: (form: ExportForm) => void;
}

function chosen(event: Event): string {
  return (event.target as HTMLInputElement | HTMLSelectElement).value;
}

export function fileBar(book: Workbook, { close, chooseFile, download }: FileActions): TemplateResult {
  const { label, unsaved, isStored, trouble } = book.keeper;
  const hasFailed = trouble === 'full' || trouble === 'blocked';
  const state = hasFailed ? 'Not kept' : isStored ? 'Kept in this browser' : '';
  const shut = (event: Event) => {
    const menu = event.currentTarget as HTMLDetailsElement;
    if (event instanceof FocusEvent && menu.contains(event.relatedTarget as Node)) return;
    if (event instanceof KeyboardEvent && (event.key !== 'Escape' || !menu.open)) return;
    menu.open = false;
    if (event instanceof FocusEvent) return;
    event.preventDefault();
    menu.querySelector('summary')?.focus();
  };
  const item = (text: string, act: () => void) =>
    html`<button type="button" class="button" @mousedown=${(event: Event) => event.preventDefault()} @click=${act}>${text}</button>`;
  const shutOnChoice = (event: Event) => event.target instanceof HTMLButtonElement && shut(event);
  return html`<div class="bar file-bar">
    ${iconButton('back', 'All notebooks', close)}
    <input class="name" aria-label="Name of the notebook" .value=${label.name} @change=${(event: Event) => book.rename(chosen(event))} />
    <span class="kept" aria-busy=${unsaved !== undefined}>${state}</span>
    <button type="button" class="button" title="Open a file" @click=${chooseFile}>Open</button>
    <button type="button" class="button" title="Download as .ipynb" @click=${() => download('ipynb')}>Save</button>
    <details @focusout=${shut} @keydown=${shut} @click=${shutOnChoice}>
      <summary class="button">Export</summary>
      <div class="menu">${item('Script', () => download('script'))} ${item('Printable page', () => download('page'))}</div>
    </details>
  </div>`;
}

export function regionBar(sheet: Sheet): TemplateResult {
  const { book } = sheet;
  const { editing, evaluation, active } = book;
  const { id = '' } = active ?? {};
  const index = editing.indexOf(id);
  const showing = (act: () => void) => () => {
    act();
    sheet.revealActive();
  };
  const inserter = (kind: 'text' | 'input', text: string) => {
    const insert = () => {
      book.insert(kind);
      sheet.focusActive();
    };
    return html`<button type="button" class="button" aria-label="Insert ${kind}" @click=${insert}>${icon('add')}${text}</button>`;
  };
  return html`<div class="bar region-bar">
    <div>
      ${inserter('input', 'Input')} ${inserter('text', 'Text')}
      ${iconButton(
        'up',
        'Move up',
        showing(() => editing.move(id, -1)),
        index > 0,
      )}
      ${iconButton(
        'down',
        'Move down',
        showing(() => editing.move(id, 1)),
        index >= 0 && index < editing.regions.length - 1,
      )}
      ${iconButton(
        'remove',
        'Delete',
        showing(() => book.activate(editing.remove(id))),
        index >= 0,
      )}
      ${iconButton(
        'undo',
        'Undo',
        showing(() => book.activate(editing.undo())),
        editing.canUndo,
      )}
    </div>
    <div>
      ${languageChoices(sheet)}
      <button type="button" class="button primary" @click=${() => (evaluation.isBusy ? evaluation.stop() : evaluation.evaluateAll())}>
        ${icon(evaluation.isBusy ? 'stop' : 'run')}${evaluation.isBusy ? 'Stop' : 'Evaluate all'}
      </button>
    </div>
  </div>`;
}

function languageChoices(sheet: Sheet): TemplateResult {
  const { book } = sheet;
  const { language, editing } = book;
  const option = (value: string, text: string, current: string) =>
    html`<option value=${value} .selected=${live(value === current)}>${text}</option>`;
  const { dialect = 'classic' } = editing.notebook;
  const setLanguage = (event: Event) => {
    const wasInEditor = sheet.element.matches(':focus-within');
    book.setLanguage(chosen(event) === 'mupad' ? 'mupad' : 'matlab');
    if (wasInEditor) sheet.focusActive();
  };
  const setDialect = (event: Event) =>
    editing.set({ dialect: chosen(event) === 'current' ? 'current' : 'classic' });
  return html`<select aria-label="Language of this input" title="Language of this input" ?disabled=${book.active?.kind !== 'input'} @change=${setLanguage}>
      ${option('mupad', 'MuPAD', language)}${option('matlab', 'MATLAB', language)}
    </select>
    ${
      language === 'matlab'
        ? html`<select aria-label="Dialect" title="Dialect" @change=${setDialect}>${option('current', 'current', dialect)}${option('classic', 'classic', dialect)}</select>`
        : nothing
    }`;
}

/** It is one stop for Tab. The arrow keys move within it. */
export function commandBar(sheet: Sheet, typeset: Typesetter): unknown {
  const { language } = sheet.book;
  const buttons = () =>
    TEMPLATES.map(({ name, sign, code }, index) => {
      const picture = typeset(sign);
      return html`<button type="button" tabindex=${index === 0 ? 0 : -1} aria-label=${name} title="${name}: ${code[language]}"
        @click=${() => sheet.insertTemplate(code[language])}>${picture ? unsafeHTML(picture.html) : name}</button>`;
    });
  return html`<div class="commands" role="toolbar" aria-label="Command bar" @keydown=${rove}>${guard([sheet, language], buttons)}</div>`;
}

function rove(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
  const from = buttons.indexOf(event.target as HTMLButtonElement);
  const places: Record<string, number> = {
    ArrowRight: from + 1,
    ArrowDown: from + 1,
    ArrowLeft: from - 1,
    ArrowUp: from - 1,
    Home: 0,
    End: -1,
  };
  if (!(event.key in places)) return;
  event.preventDefault();
  const next = buttons.at(places[event.key] % buttons.length);
  for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
  next?.focus();
}
