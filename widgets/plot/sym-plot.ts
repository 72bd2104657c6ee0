import { html, nothing, unsafeCSS } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EasyKind } from '../../engine/plot/easy.ts';
import type { Picture } from '../../engine/plot/figure.ts';
import type { PlotFields, PlotStudy } from '../../engine/teach/plotter.ts';
import { Calculator, calculatorStyles, reflected } from '../calculator/calculator.ts';
import { slider, textOf } from '../calculator/controls.ts';
import { failure } from '../calculator/model.ts';
import { define } from '../shared/define.ts';
import { calculatorClient } from '../worker/calculator-client.ts';
import { KINDS, switchedTo } from './kinds.ts';
import css from './plot.css?inline';
import { parameterValues, steadied, withParameter } from './sliders.ts';

const SLIDER_REACH = 5;

/**
 * A plot of a formula that the reader can edit. Each symbol that is not a variable of the plot gets a slider.
 *
 * @element sym-plot
 * @attr {string} [kind=ezplot] - `ezplot`, `ezpolar`, `ezplot3`, `ezcontour`, `ezcontourf`, `ezmesh`, `ezmeshc`, `ezsurf` or `ezsurfc`.
 * @attr {string} [f=sin(a*x)/x] - A formula, an equation in `x` and `y`, or the coordinates of a curve or surface with commas between them.
 * @attr {string} domain - Two ends for every variable, or two for each; by default, that of the function named by `kind`.
 * @attr {string} n - The points along each side of the grid of a surface or contour plot, from 2 to 200; 60 by default.
 * @fires sym-change - A new state has been drawn. `detail` holds `kind`, `f`, `domain`, `n` and the sliders' `parameters`.
 */
class SymPlot extends Calculator<PlotFields, PlotStudy> {
  static override styles = [calculatorStyles, unsafeCSS(css)];
  static override properties = { ...reflected('kind', 'f', 'domain', 'n'), parameters: { state: true } };

  declare kind: string;
  declare f: string;
  declare domain: string;
  declare n: string;

  #shown?: { readonly study: PlotStudy; readonly subject: string; readonly picture: Picture };

  constructor() {
    super({
      title: 'Plot',
      defaults: { kind: 'ezplot', f: KINDS.ezplot.f, domain: '', n: '', parameters: '' },
      framing: ['kind', 'f', 'domain'],
      ask: (request, signal) => calculatorClient.call('plot', request, signal),
    });
  }

  /** A plot that is given a kind and no formula starts with that kind's example. */
  protected override willUpdate(): void {
    const example =
      !this.hasUpdated &&
      this.f === KINDS.ezplot.f &&
      !this.hasAttribute('f') &&
      Object.hasOwn(KINDS, this.kind) &&
      KINDS[this.kind as EasyKind];
    if (example) Object.assign(this, { f: example.f, domain: this.domain || example.domain });
    super.willUpdate();
  }

  protected override content() {
    const { study, problem } = this.model;
    const isEager = matchMedia('(hover: hover)').matches;
    return html`<div class="fields">
        ${this.field('f', 'f', { showsReading: true })} ${this.field('domain', 'domain', { placeholder: 'automatic' })}
        ${study?.hasGrid || problem?.field === 'n' ? this.field('n', 'n', { placeholder: '60' }) : nothing}
      </div>
      ${this.graph('plot', this.#picture(), { followsView: true, isEager })}
      <div class="parameters">${study?.parameters.map((name) => this.#parameter(name))}</div>
      <div class="actions">
        ${this.#kinds()}
        <button type="button" class="button" @click=${() => this.#save('png')}>Save PNG</button>
        <button type="button" class="button" @click=${() => this.#save('svg')}>Save SVG</button>
      </div>`;
  }

  #picture(): Picture | undefined {
    const { study, studied } = this.model;
    if (study && study !== this.#shown?.study) {
      const subject = JSON.stringify({ ...studied, parameters: '' });
      const before = subject === this.#shown?.subject && this.#shown.picture.panels[0];
      this.#shown = {
        study,
        subject,
        picture: { panels: [before ? steadied(study.panel, before) : study.panel] },
      };
    }
    return this.#shown?.picture;
  }

  #kinds() {
    const choose = (event: Event) => this.edit(switchedTo(textOf(event) as EasyKind, this.f));
    return html`<select aria-label="Kind of plot" @change=${choose}>
      ${Object.entries(KINDS).map(([kind, { name }]) => html`<option value=${kind} .selected=${live(kind === this.kind)}>${name}</option>`)}
    </select>`;
  }

  #parameter(name: string) {
    const text = new Map(Object.entries(parameterValues(this.fields.parameters))).get(name) ?? '1';
    const value = Number(text);
    const reach = Math.max(SLIDER_REACH, Math.ceil(Math.abs(value)));
    const onInput = (typed: string) =>
      typed && this.edit({ parameters: withParameter(this.fields.parameters, name, typed) });
    return html`<div class="track">
      <label>${name} = <input type="number" step="any" .value=${text} @input=${(event: Event) => onInput(textOf(event))} /></label>
      ${slider({ label: name, range: [-reach, reach], step: 0.05, value, onInput })}
    </div>`;
  }

  async #save(format: 'svg' | 'png'): Promise<void> {
    const [panel] = this.#picture()?.panels ?? [];
    if (!panel) return;
    const view = panel.kind === 'plane' && this.views.plot;
    const inView = view && { x: { ...panel.x, range: view.x }, y: { ...panel.y, range: view.y } };
    try {
      await (await import('./save.ts')).save({ ...panel, ...inView }, format);
    } catch (error) {
      this.model.problem = failure(error, 'The picture could not be saved').problem;
      this.requestUpdate();
    }
  }
}

define('sym-plot', SymPlot);

declare global {
  interface HTMLElementTagNameMap {
    'sym-plot': SymPlot;
  }
}
