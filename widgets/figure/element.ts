/**
 * The private element that holds a figure among results. It is all that a page loads for figures at first:
 * the drawing code comes when a figure must be drawn, and Plotly when the reader touches one.
 */
import { define } from '../shared/define.ts';
import type { FigureView } from './view.ts';

/** Below this width, the text of a figure that was drawn by the build would be too small. */
const NARROW = 480;

class ResultFigure extends HTMLElement {
  #view?: Promise<FigureView>;
  readonly #sightings = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting) && this.clientWidth < NARROW) this.#mount();
  });

  connectedCallback(): void {
    const picture = this.firstElementChild as HTMLElement;
    const wake = async () => {
      this.dataset.awake = '';
      (await this.#mount()).wake();
    };
    picture.onclick = () => this.dataset.awake ?? wake();
    picture.onkeydown = ({ key }) => key === 'Enter' && wake();
    if (picture.childElementCount === 0 || 'animated' in this.dataset) this.#mount();
    else this.#sightings.observe(this);
  }

  disconnectedCallback(): void {
    this.#sightings.disconnect();
    this.#view?.then((view) => this.isConnected || view.release());
  }

  #mount(): Promise<FigureView> {
    this.#view ??= import('./player.ts').then(({ mountFigure }) =>
      mountFigure(this, JSON.parse(this.dataset.figure ?? '')),
    );
    return this.#view;
  }
}

define('sym-figure', ResultFigure);
