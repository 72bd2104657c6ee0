import type { Figure } from '../../engine/plot/figure.ts';
import { type Markup, markup } from '../shared/markup.ts';

/** How the build draws a figure ahead of time. A live widget leaves the drawing to the element. */
export type Illustrator = (figure: Figure) => { readonly svg: Markup; readonly json: string };

export function renderFigure(figure: Figure, illustrate?: Illustrator): Markup {
  const { svg, json = JSON.stringify(figure) } = illustrate?.(figure) ?? {};
  const picture = markup`<div class="sym-picture" tabindex="0">${svg}</div>`;
  return markup`<sym-figure data-figure="${json}"${figure.frames && markup` data-animated`}>${picture}</sym-figure>`;
}
