/** A plain input for a formula. Beside it stands how the text was read, or what is wrong with it. */
import { html, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Typesetter } from '../output/render.ts';
import type { Written } from '../worker/calculator-protocol.ts';
import css from './formula-field.css?inline';

export const formulaFieldStyles = unsafeCSS(css);

export interface FormulaField {
  /** Unique within the widget. */
  readonly id: string;
  /** Shown before the input, and its accessible name. */
  readonly label: string;
  /** Shown after the label, such as `=`, but no part of the name. */
  readonly suffix?: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly reading?: Written;
  readonly message?: string;
  readonly onInput: (text: string) => void;
}

/** Longer formulas are shown as text: typesetting them would hold up the page. */
const LONGEST_TYPESET = 6000;

export function formulaView(formula: Written, typeset: Typesetter): TemplateResult {
  const body = guard([formula.latex, typeset], () => {
    const markup = formula.latex.length <= LONGEST_TYPESET ? typeset(formula.latex) : undefined;
    return markup ? unsafeHTML(markup.html) : html`<samp>${formula.text}</samp>`;
  });
  return html`<span class="formula" data-text=${formula.text}>${body}</span>`;
}

export function formulaField(field: FormulaField, typeset: Typesetter): TemplateResult {
  const { id, label, suffix, value, placeholder, reading, message, onInput } = field;
  return html`<div class="field field-${id}">
    <span class="field-label"><label for=${id}>${label}</label><span aria-hidden="true">${suffix}</span></span>
    <input
      id=${id}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
      placeholder=${placeholder ?? nothing}
      aria-invalid=${message !== undefined}
      aria-describedby="${id}-message"
      .value=${live(value)}
      @input=${(event: InputEvent) => onInput((event.target as HTMLInputElement).value)}
    />
    ${reading && !message ? html`<div class="field-reading" tabindex="0">${formulaView(reading, typeset)}</div>` : nothing}
    <div id="${id}-message" class="field-message" aria-live="polite">${message}</div>
  </div>`;
}
