/**
 * What the five calculators share. A calculator's state is a few texts, its fields, each of which is a property
 * and usually an attribute. Whenever they change, the worker is asked for a new study of them.
 */
import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult, unsafeCSS } from 'lit';
import type { Picture } from '../../engine/plot/figure.ts';
import type { View } from '../../engine/teach/graph.ts';
import type { Typesetter } from '../output/render.ts';
import { loadTypesetter, plainText } from '../output/view.ts';
import { formulaField, formulaFieldStyles, formulaView } from '../shared/formula-field.ts';
import type { Fields } from '../shared/fragment.ts';
import { baseStyles } from '../shared/styles.ts';
import type { Views, Written } from '../worker/calculator-protocol.ts';
import css from './calculator.css?inline';
import type { Drawing } from './graph.ts';
import { type Ask, CalculatorModel } from './model.ts';
import { Player } from './player.ts';
import type { PageLink } from './share.ts';

export const calculatorStyles = [baseStyles, formulaFieldStyles, unsafeCSS(css)];

/** Properties that stay in step with their attributes, and return to their defaults when those are removed. */
export function reflected(...names: string[]): PropertyDeclarations {
  return Object.fromEntries(names.map((name) => [name, { reflect: true, useDefault: true }]));
}

interface Setup<Own, Study> {
  readonly title: string;
  readonly defaults: Own;
  /** The fields whose change undoes the reader's zoom. */
  readonly framing: readonly (keyof Own)[];
  readonly ask: Ask<Own, Study>;
}

export abstract class Calculator<Own extends Fields, Study extends object> extends LitElement {
  protected readonly model: CalculatorModel<Own, Study>;
  protected readonly player = new Player(() => this.requestUpdate());
  protected views: Views = {};
  readonly #setup: Setup<Own, Study>;
  readonly #sightings = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#wake(),
    { rootMargin: '100px' },
  );
  #typeset: Typesetter = plainText;
  #loaded?: Promise<unknown>;
  #requested?: Own;
  #announced?: string;
  #link?: PageLink;
  /** The fields that have a place of their own for a message. */
  readonly #placed = new Set<string | undefined>();

  constructor(setup: Setup<Own, Study>) {
    super();
    this.#setup = setup;
    this.model = new CalculatorModel(
      async (request, signal) => (await Promise.all([setup.ask(request, signal), this.#loaded]))[0],
      () => this.#answered(),
    );
    Object.assign(this, setup.defaults);
    this.addEventListener('focusin', () => this.#wake());
  }

  protected abstract content(): unknown;

  protected get fields(): Own {
    const entries = Object.entries(this.#setup.defaults);
    return Object.fromEntries(
      entries.map(([name, usual]) => [name, String(Reflect.get(this, name) ?? usual)]),
    ) as Own;
  }

  /** A change by the reader, which ends whatever was playing. */
  protected edit(changes: Partial<Own>): void {
    this.player.stop();
    Object.assign(this, changes);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.dataset.page === undefined) this.#sightings.observe(this);
    else this.#followPage();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sightings.disconnect();
    this.#link?.release();
    this.player.stop();
  }

  protected override willUpdate(): void {
    const [fields, before] = [this.fields, this.#requested];
    const differs = (name: keyof Own) => fields[name] !== before?.[name];
    if (!this.#loaded || !Object.keys(fields).some(differs)) return;
    if (this.#setup.framing.some(differs)) this.views = {};
    this.#requested = fields;
    this.model.request(fields, this.views);
  }

  protected override render(): TemplateResult {
    const content = this.content();
    const { problem, isBusy } = this.model;
    return html`<div class="sym-frame calculator" role="group" aria-label=${this.#setup.title} aria-busy=${isBusy}>
      ${this.#link?.notice()} ${content}
      <div class="problem" aria-live="polite">${this.#placed.has(problem?.field) ? nothing : problem?.message}</div>
      ${this.#link?.buttons()}
    </div>`;
  }

  protected field(
    name: keyof Own & string,
    label: string,
    { showsReading = false, placeholder = '' } = {},
  ): TemplateResult {
    const { problem, readings } = this.model;
    this.#placed.add(name);
    return formulaField(
      {
        id: name,
        label,
        suffix: name === 'domain' || name === 'range' ? (label.length > 1 ? '' : ' ∈') : ' =',
        placeholder,
        value: this.fields[name],
        reading: showsReading ? (readings[name] ?? { text: '', latex: '' }) : undefined,
        message: problem?.field === name ? problem.message : undefined,
        onInput: (text) => this.edit({ [name]: text } as Partial<Own>),
      },
      this.#typeset,
    );
  }

  protected formula(formula: Written): TemplateResult {
    return formulaView({ ...formula, latex: `\\displaystyle ${formula.latex}` }, this.#typeset);
  }

  /** With `followsView`, zooming or panning it asks for a study of the part in view. */
  protected graph(
    name: string,
    picture: Picture | undefined,
    { followsView, ...options }: Pick<Drawing, 'isEager' | 'hasOverlay'> & { followsView?: boolean } = {},
  ): TemplateResult {
    if (!picture) return html`<div class="graph"></div>`;
    const revision = this.#setup.framing.map((field) => this.model.studied?.[field]).join('|');
    const onView = (view: View) => {
      this.views = { ...this.views, [name]: view };
      this.model.request(this.#requested ?? this.fields, this.views);
    };
    const drawing: Drawing = { picture, revision, ...options, ...(followsView && { onView }) };
    return html`<sym-graph class="graph" .drawing=${drawing}></sym-graph>`;
  }

  #wake(): void {
    if (this.#loaded) return;
    this.#sightings.disconnect();
    const typesetter = loadTypesetter(this.renderRoot as ShadowRoot).then((typeset) => {
      this.#typeset = typeset;
    });
    this.#loaded = Promise.all([typesetter, import('./graph.ts')]);
    this.requestUpdate();
  }

  /** On its own page, a calculator keeps its state in the address. */
  async #followPage(): Promise<void> {
    const { PageLink } = await import('./share.ts');
    if (!this.isConnected) return;
    this.#link = new PageLink(this, { ...this.#setup, fields: () => this.fields });
    this.#wake();
  }

  async #answered(): Promise<void> {
    const { studied, isBusy } = this.model;
    const state = JSON.stringify(studied);
    const isChange = this.#announced !== undefined && state !== this.#announced;
    this.#announced = state ?? '';
    if (!isBusy || studied === this.#requested) this.#link?.settle(studied === this.#requested);
    this.requestUpdate();
    await this.updateComplete;
    if (isChange && studied)
      this.dispatchEvent(new CustomEvent('sym-change', { bubbles: true, composed: true, detail: studied }));
  }
}
