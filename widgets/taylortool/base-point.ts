/** The handle by which the base point is dragged along the graph's x axis. */
import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Range } from '../../engine/plot/figure.ts';
import { clamp, roundStep } from '../../engine/plot/values.ts';

const STOPS = 120;

/**
 * It is a range input, so that keys, touch and screen readers work as they do on any other. The graph says where
 * its axes lie through two custom properties, and the style sheet lays the input over them.
 */
export function basePoint(base: number, [low, high]: Range, onMove: (text: string) => void): TemplateResult {
  const step = roundStep((high - low) / STOPS);
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)].map((k) =>
    Number((k * step).toPrecision(12)),
  );
  const inset = { '--_before': (first - low) / (high - low), '--_after': (high - last) / (high - low) };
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
    @input=${(event: Event) => onMove((event.target as HTMLInputElement).value)}
  />`;
}
