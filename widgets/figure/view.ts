/** Shows pictures in an element: at once as SVG, and through Plotly from the time that it is woken. */
import type { Config, Data, Layout, PlotlyHTMLElement } from 'plotly.js';
import { type Size, sizeFor } from '../../engine/plot/draw/scene.ts';
import { summaryOf } from '../../engine/plot/draw/summary.ts';
import type { Picture, Range } from '../../engine/plot/figure.ts';
import { toSvg } from '../../engine/plot/svg/figure.ts';
import { loadPlotly, type Plotly } from './load-plotly.ts';

export interface ViewOptions {
  /** In pixels, for a given width. By default it suits the picture. */
  readonly height?: (width: number) => number;
  /** The reader has zoomed or panned the first panel. */
  readonly onRange?: (x: Range, y: Range) => void;
  /** Plotly has drawn for the first time, in this element, which has its events. */
  readonly onWake?: (plot: PlotlyHTMLElement) => void;
  /** Settings of Plotly's to add. */
  readonly config?: Partial<Config>;
}

export class FigureView {
  readonly #host: HTMLElement;
  readonly #options: ViewOptions;
  readonly #resizes = new ResizeObserver(() => this.#refresh());
  #picture: Picture = { panels: [] };
  #revision: string | number = 0;
  #isAwake = false;
  #drawnFor = '';
  #drawing: Promise<void> = Promise.resolve();
  #isQueued = false;
  #live?: { readonly plotly: Plotly; readonly plot: PlotlyHTMLElement; readonly inSpace: boolean };

  /** The host must be a block whose width does not depend on its content. The view owns its children. */
  constructor(host: HTMLElement, options: ViewOptions = {}) {
    this.#host = host;
    this.#options = options;
    // The style sheet gives the host's colour a transition, so this tells of any change of scheme.
    host.classList.add('sym-picture');
    host.addEventListener('transitionend', () => this.#refresh());
  }

  /** Of several pictures that wait, only the last is drawn. The reader's zoom stays until `revision` changes. */
  show(picture: Picture, revision: string | number = 0): Promise<void> {
    [this.#picture, this.#revision] = [picture, revision];
    this.#resizes.observe(this.#host);
    if (!this.#live) this.#drawStill();
    if (this.#isAwake && !this.#isQueued) {
      this.#isQueued = true;
      this.#drawing = this.#drawing.then(() => this.#drawLive()).catch(() => this.#drawStill());
    }
    return this.#drawing;
  }

  /** Swaps in Plotly, if it can run. */
  wake(): Promise<void> {
    this.#isAwake = true;
    return this.show(this.#picture, this.#revision);
  }

  /** The picture as a file's text. */
  toSvg(): string {
    return toSvg(this.#picture, this.#scheme(), this.#size());
  }

  /** Frees what Plotly holds. A later `show` starts afresh. */
  release(): void {
    this.#resizes.disconnect();
    if (this.#live) this.#drawStill();
  }

  #size(): Size {
    const size = sizeFor(this.#picture, Math.max(200, this.#host.clientWidth || 640));
    return { ...size, height: this.#options.height?.(size.width) ?? size.height };
  }

  /** Light text means a dark page. */
  #scheme(): 'light' | 'dark' {
    const [red, green, blue] = (getComputedStyle(this.#host).color.match(/[\d.]+/g) ?? []).map(Number);
    return red + green + blue > 384 ? 'dark' : 'light';
  }

  #conditions(): string {
    return `${this.#host.clientWidth} ${this.#scheme()}`;
  }

  #refresh(): void {
    const isStale = () => this.#host.clientWidth > 0 && this.#conditions() !== this.#drawnFor;
    if (isStale()) requestAnimationFrame(() => isStale() && this.show(this.#picture, this.#revision));
  }

  #drawStill(): void {
    this.#live?.plotly.purge(this.#live.plot);
    this.#live = undefined;
    this.#drawnFor = this.#conditions();
    this.#host.innerHTML = toSvg(this.#picture, 'page', this.#size());
  }

  async #drawLive(): Promise<void> {
    const needsSpace = () => this.#picture.panels.some(({ kind }) => kind === 'space');
    const inSpace = needsSpace();
    const plotly =
      this.#live && (this.#live.inSpace || !inSpace)
        ? this.#live.plotly
        : await loadPlotly(this.#host, inSpace);
    const translator = await import('../../engine/plot/plotly/figure.ts').catch(() => undefined);
    if (needsSpace() && !inSpace) return this.#drawLive();
    this.#isQueued = false;
    if (!plotly || !translator || !this.#host.isConnected) return this.#drawStill();
    const { data, layout, config } = translator.toPlotly(this.#picture, this.#scheme(), this.#size());
    const isFirst = !this.#live;
    const element = this.#live?.plot ?? document.createElement('div');
    element.role = 'figure';
    element.ariaLabel = summaryOf(this.#picture);
    if (isFirst) this.#host.replaceChildren(element);
    this.#drawnFor = this.#conditions();
    this.#live = { plotly, plot: element as PlotlyHTMLElement, inSpace: inSpace || !!this.#live?.inSpace };
    const kept = { ...layout, uirevision: `r${this.#revision}` } as Partial<Layout>;
    const plot = await plotly.react(element, data as Data[], kept, { ...config, ...this.#options.config });
    if (isFirst) this.#listen(plot);
  }

  #listen(plot: PlotlyHTMLElement): void {
    plot.on('plotly_relayout', (changes) => {
      const [x, y] = [plot.layout.xaxis?.range, plot.layout.yaxis?.range];
      const hasMoved = Object.keys(changes).some((key) => /^[xy]axis\./.test(key));
      if (hasMoved && x && y)
        this.#options.onRange?.([Number(x[0]), Number(x[1])], [Number(y[0]), Number(y[1])]);
    });
    this.#options.onWake?.(plot);
  }
}
