/** The handle by which the base point is dragged along the curve. */
import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { clamp, type Point, roundStep } from '../../engine/plot/values.ts';
import type { View } from '../../engine/teach/graph.ts';
import { textOf } from '../calculator/controls.ts';

const STOPS = 120;

/** A whole number would ask for exact coefficients, and the polynomial would change its look in the middle of a drag. */
function asDecimal(text: string): string {
  return /^-?[1-9]\d*$/.test(text) ? `${text}.0` : text;
}

/**
 * It is a range input, so that keys, touch and screen readers work as they do on any other. The graph says where
 * its axes lie through custom properties, and the style sheet lays the input over them.
 */
export function basePoint(
  [base, height]: Point,
  { x: [low, high], y }: View,
  onMove: (text: string) => void,
): TemplateResult {
  const step = roundStep((high - low) / STOPS);
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)].map((k) =>
    Number((k * step).toPrecision(12)),
  );
  const inset = {
    '--_up': clamp((height - y[0]) / (y[1] - y[0]), [0, 1]),
    '--_before': (first - low) / (high - low),
    '--_after': (high - last) / (high - low),
  };
  return html`<input
    type="range"
    class="base-point"
    aria-label="Base point"
    title="Drag to move the base point"
    style=${styleMap(inset)}
    min=${first}
    max=${last}
    step=${step}
    .value=${String(clamp(base, [first, last]))}
    @input=${(event: Event) => onMove(asDecimal(textOf(event)))}
  />`;
}
