import { html, nothing, unsafeCSS } from 'lit';
import { live } from 'lit/directives/live.js';
import { DEFAULTS, RULE_COLORS } from '../../engine/teach/defaults.ts';
import type { Integral, RiemannFields, RiemannStudy } from '../../engine/teach/riemann.ts';
import { Calculator, calculatorStyles, reflected } from '../calculator/calculator.ts';
import { fact, slider, swatch } from '../calculator/controls.ts';
import { decimal } from '../calculator/numbers.ts';
import { define } from '../shared/define.ts';
import { calculatorClient } from '../worker/calculator-client.ts';
import css from './rsums.css?inline';

const DIGITS = 10;

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/**
 * A Riemann sum drawn strip by strip, beside the exact integral and the error.
 *
 * @element sym-rsums
 * @attr {string} [f=exp(-5*x^2)] - The function, of one variable.
 * @attr {string} domain - The interval of integration; `[0, 1]` by default.
 * @attr {string} [n=10] - The number of strips, from 1 to 100000. The slider runs from 2 to 128.
 * @attr {'left' | 'right' | 'midpoint' | 'trapezoid' | 'simpson'} [rule=midpoint] - How each strip is measured.
 * @fires sym-change - A new state has been drawn. `detail` holds `f`, `domain`, `n` and `rule`.
 */
class SymRsums extends Calculator<RiemannFields, RiemannStudy> {
  static override styles = [calculatorStyles, unsafeCSS(css)];
  static override properties = reflected('f', 'domain', 'n', 'rule');

  declare f: string;
  declare domain: string;
  declare n: string;
  declare rule: string;

  constructor() {
    super({
      title: 'Riemann sum calculator',
      defaults: DEFAULTS.rsums,
      framing: ['f', 'domain'],
      ask: (request, signal) => calculatorClient.call('riemann', request, signal),
    });
  }

  protected override content() {
    const { study } = this.model;
    const { sum, error, integral, rule = 'midpoint' } = study ?? {};
    const count = Number(this.n) || (study?.count ?? 2);
    const isWithoutErrors = study && !study.isPartial && !study.errors;
    return html`<div class="fields">${this.field('f', 'f', { showsReading: true })} ${this.field('domain', 'domain')}</div>
      <div class="pictures">
        <figure>
          <figcaption>f and its strips</figcaption>
          ${this.graph('strips', study?.strips)}
        </figure>
        <figure class="minor">
          <figcaption>${isWithoutErrors ? 'There is no error to plot' : 'Size of the error against n'}</figcaption>
          ${this.graph('errors', study?.errors)}
        </figure>
      </div>
      <div class="track">
        ${this.field('n', 'n')}
        ${slider({ label: 'Number of strips', range: [2, 128], step: 1, value: count, onInput: (n) => this.edit({ n }) })}
      </div>
      ${this.#rules()}
      <dl class="facts" aria-live="polite">
        ${fact(`${capitalized(rule)} sum`, sum === undefined ? '–' : decimal(sum, DIGITS), 'sum')}
        ${fact('Its error', error === undefined ? '–' : decimal(error), 'error')}
        ${fact('Integral', integral ? this.#integral(integral) : '…', 'integral')}
      </dl>
      ${integral?.note ? html`<p class="aside">${integral.note}</p>` : nothing}`;
  }

  #rules() {
    return html`<fieldset class="rules" aria-label="Rule">
      ${Object.entries(RULE_COLORS).map(
        ([rule, color]) => html`<label>
          <input type="radio" name="rule" value=${rule} .checked=${live(rule === this.fields.rule.toLowerCase())} @change=${() => this.edit({ rule })} />
          ${swatch(color)}${capitalized(rule)}
        </label>`,
      )}
    </fieldset>`;
  }

  #integral({ latex, exact, value }: Integral) {
    const digits = value === undefined ? undefined : decimal(value, DIGITS);
    const equation = { text: exact?.text ?? '', latex: exact ? `${latex} = ${exact.latex}` : latex };
    return html`${this.formula(equation)} ${digits && digits !== exact?.text ? html`<span>≈ ${digits}</span>` : nothing}`;
  }
}

define('sym-rsums', SymRsums);

declare global {
  interface HTMLElementTagNameMap {
    'sym-rsums': SymRsums;
  }
}
