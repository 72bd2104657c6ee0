/**
 * The private element that holds one of a calculator's pictures. It draws SVG, which is quick and small, and
 * swaps in Plotly when the reader turns to the picture. Its height comes from the style sheet.
 */
import { scenesOf } from '../../engine/plot/draw/scene.ts';
import type { Picture } from '../../engine/plot/figure.ts';
import type { View } from '../../engine/teach/graph.ts';
import { FigureView } from '../figure/view.ts';
import { define } from '../shared/define.ts';

export interface Drawing {
  readonly picture: Picture;
  /** The reader's zoom stays until this changes. */
  readonly revision: string;
  /** Wakes Plotly without waiting for the reader. */
  readonly isEager?: boolean;
  /** A control lies over the picture, and is told where the axes are by custom properties. Their ranges must be given. */
  readonly hasOverlay?: boolean;
  readonly onView?: (view: View) => void;
}

class Graph extends HTMLElement {
  #drawing?: Drawing;
  #view?: FigureView;
  #isAwake = false;

  set drawing(drawing: Drawing) {
    const isNew = drawing.picture !== this.#drawing?.picture;
    this.#drawing = drawing;
    if (isNew && this.isConnected) this.#draw();
  }

  connectedCallback(): void {
    // A finger that is only scrolling the page must not wake Plotly, which would take its drags.
    this.onpointerenter = ({ pointerType, buttons }) => pointerType === 'mouse' && !buttons && this.#wake();
    this.onclick = () => this.#wake();
    this.#draw();
  }

  disconnectedCallback(): void {
    this.#view?.release();
  }

  #draw(): void {
    if (!this.#drawing) return;
    this.#view ??= new FigureView(this.appendChild(document.createElement('div')), {
      height: (width) => this.#layOut(width),
      onRange: (x, y) => this.#drawing?.onView?.({ x, y }),
    });
    this.#view.show(this.#drawing.picture, this.#drawing.revision);
    if (this.#drawing.isEager) this.#wake();
  }

  /** Gives the height, and places any overlay. */
  #layOut(width: number): number {
    const height = this.clientHeight || 300;
    if (this.#drawing?.hasOverlay) {
      const [panel] = this.#drawing.picture.panels;
      const [{ frame }] = scenesOf({ panels: [{ ...panel, series: [] }] }, { width, height });
      const sides = {
        left: frame.left,
        width: frame.width,
        height: frame.height,
        bottom: height - frame.top - frame.height,
      };
      for (const [side, pixels] of Object.entries(sides))
        this.parentElement?.style.setProperty(`--_axes-${side}`, `${pixels}px`);
    }
    return height;
  }

  #wake(): void {
    if (!this.#isAwake) this.#view?.wake();
    this.#isAwake = true;
  }
}

define('sym-graph', Graph);
