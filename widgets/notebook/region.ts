/** One region on the page. It draws itself only when it changes, and is typeset only once it comes near the screen. */
import { html, nothing, render } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { InputRegion, Region, TextRegion } from '../../engine/formats/notebook/model.ts';
import { CodeField } from '../code/field.ts';
import type { Typesetter } from '../output/render.ts';
import { progressView, resultView } from '../output/view.ts';
import type { InputState } from './evaluation.ts';
import { iconButton } from './icons.ts';
import { safeMarkdown } from './prose.ts';
import { savedResults } from './saved.ts';
import type { Workbook } from './workbook.ts';

const MARKS = {
  current: '',
  saved: 'Saved result, not yet recomputed',
  edited: 'Out of date: this input has changed',
  outdated: 'Out of date: an input above has changed, or has not been evaluated',
};

interface Appearance {
  readonly region: Region;
  readonly state?: InputState;
  readonly isActive: boolean;
}

export class RegionView {
  readonly element = document.createElement('div');
  readonly #book: Workbook;
  readonly #focusActive: () => void;
  #shown: Appearance;
  #drawnFor: readonly unknown[] = [];
  #field?: { readonly language: string; readonly field: CodeField };
  #isWriting: boolean;
  /** Undefined until the region has come near the screen. */
  #typeset?: Typesetter;

  constructor(region: Region, book: Workbook, focusActive: () => void) {
    [this.#book, this.#focusActive] = [book, focusActive];
    this.#shown = { region, isActive: false };
    this.#isWriting = region.source === '';
    this.element.addEventListener('focusin', () => book.activate(region.id));
  }

  show(appearance: Appearance): void {
    const { region, state, isActive } = appearance;
    const typeset = this.#typeset;
    const { attempt, standing, result } = state ?? {};
    const key = [
      region,
      isActive,
      typeset,
      standing,
      result,
      attempt?.isRunning,
      attempt?.question,
      this.#isWriting,
    ];
    if (key.every((part, index) => part === this.#drawnFor[index])) return;
    const hasNewResult = result !== this.#shown.state?.result;
    [this.#shown, this.#drawnFor] = [appearance, key];
    this.element.className = `region ${region.kind}-region ${isActive ? 'active' : ''}`;
    render(region.kind === 'input' ? this.#inputView(region) : this.#textView(region), this.element);
    if (hasNewResult && standing !== 'edited' && (typeset || !result?.error))
      this.#field?.field.markError(result?.error);
  }

  typesetWith(typeset: Typesetter): void {
    this.#typeset = typeset;
    this.show(this.#shown);
  }

  focus(): void {
    if (this.#field) this.#field.field.focus();
    else this.element.querySelector<HTMLElement>('.writing, .prose')?.focus();
    this.element.scrollIntoView({ block: 'nearest' });
  }

  insertTemplate(code: string): void {
    this.#field?.field.insertTemplate(code);
  }

  #inputView(region: InputRegion) {
    const { state, isActive } = this.#shown;
    const typeset = this.#typeset;
    const { attempt, result, standing = 'saved' } = state ?? {};
    const { evaluation, editing } = this.#book;
    const isRunning = attempt?.isRunning ?? false;
    const hasResults = result ? result.outputs.length > 0 || result.error : region.outputs.length > 0;
    const mark = hasResults && !isRunning ? MARKS[standing] : '';
    const results = (typeset: Typesetter) => [
      progressView(attempt, typeset),
      attempt?.question
        ? nothing
        : result
          ? resultView(result, typeset)
          : guard([region.outputs, typeset], () => savedResults(region.outputs, typeset)),
    ];
    return html`<div class="margin">
        ${iconButton(isRunning ? 'stop' : 'run', isRunning ? 'Stop this input' : 'Evaluate', () => (isRunning ? evaluation.stop() : evaluation.evaluate([region.id])))}
        <span class="count" title="Its place in the order of runs">${result && region.count}</span>
      </div>
      <div class="calculation">
        <div class="input ${isRunning ? 'running' : ''}">
          ${this.#fieldFor(region).element}
          ${region.language === editing.notebook.language ? nothing : html`<span class="language">${region.language === 'mupad' ? 'MuPAD' : 'MATLAB'}</span>`}
        </div>
        <div class="result ${mark && standing}" aria-live=${isActive || isRunning ? 'polite' : 'off'}>
          ${typeset ? results(typeset) : hasResults ? html`<div class="unseen"></div>` : nothing}
          ${mark ? html`<p class="mark">${mark}</p>` : nothing}
        </div>
      </div>`;
  }

  /** An editor's colours are set when it is made, so a change of language takes a new one. */
  #fieldFor({ id, source, language }: InputRegion): CodeField {
    if (this.#field?.language === language) return this.#field.field;
    const book = this.#book;
    const field: CodeField = new CodeField({
      label: language === 'mupad' ? 'MuPAD input' : 'MATLAB input',
      placeholder: '',
      hasFields: true,
      language: () => language,
      complete: (prefix) => book.workspace.complete(prefix, language),
      onEdit: () => book.editing.update(id, { source: field.value }),
      onRun: () => {
        book.evaluation.evaluate([id]);
        book.advance();
        this.#focusActive();
      },
      onLeave: (direction) => this.#leave(direction),
    });
    field.value = source;
    this.#field = { language, field };
    return field;
  }

  #leave(direction: -1 | 1): void {
    if (this.#book.step(direction)) this.#focusActive();
  }

  #textView({ id, kind, source, pictures }: TextRegion) {
    const typeset = this.#typeset;
    const toggle = () => {
      this.#isWriting = !this.#isWriting;
      this.show(this.#shown);
      this.focus();
    };
    const type = (event: Event) =>
      this.#book.editing.update(id, { source: (event.target as HTMLTextAreaElement).value });
    const press = (event: KeyboardEvent) => {
      const { key, shiftKey, ctrlKey, metaKey, target, currentTarget } = event;
      if (target !== currentTarget || event.isComposing) return;
      if (key === 'Enter' && (!this.#isWriting || shiftKey || ctrlKey || metaKey)) toggle();
      else if (!this.#isWriting && (key === 'ArrowUp' || key === 'ArrowDown'))
        this.#leave(key === 'ArrowUp' ? -1 : 1);
      else return;
      event.preventDefault();
    };
    const content = () => {
      if (!source.trim()) return html`<p class="hint">Empty text</p>`;
      return typeset && kind === 'text'
        ? safeMarkdown(source, typeset, pictures)
        : html`<p class="verbatim">${source}</p>`;
    };
    return html`<div class="margin">${iconButton(this.#isWriting ? 'done' : 'edit', this.#isWriting ? 'Finish editing' : 'Edit text', toggle)}</div>
      ${
        this.#isWriting
          ? html`<div class="growing" data-text=${source}><textarea class="writing" aria-label="Text" rows="2"
              placeholder="Markdown, with mathematics between $ signs" .value=${live(source)} @input=${type} @keydown=${press}></textarea></div>`
          : html`<div class="prose" tabindex="-1" @dblclick=${toggle} @keydown=${press}>${guard([source, typeset], () => [content()])}</div>`
      }`;
  }
}
