/** The controls and captions that several calculators have. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { cssColor } from '../../engine/plot/draw/colors.ts';
import type { ColorName, Range } from '../../engine/plot/figure.ts';
import type { Player } from './player.ts';

export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

interface Slider {
  readonly label: string;
  readonly range: Range;
  readonly step: number;
  readonly value: number;
  readonly onInput: (text: string) => void;
}

export function slider({ label, range: [min, max], step, value, onInput }: Slider): TemplateResult {
  return html`<input
    type="range"
    aria-label=${label}
    min=${min}
    max=${max}
    step=${step}
    .value=${live(String(value))}
    @input=${(event: Event) => onInput(textOf(event))}
  />`;
}

/** Play, which turns into Pause. It is one element, so it keeps the keyboard's focus. */
export function playButton(player: Player, play: () => void): TemplateResult {
  const { isPlaying } = player;
  return html`<button type="button" class="button primary" @click=${isPlaying ? () => player.stop() : play}>
    <svg viewBox="0 0 10 10" aria-hidden="true"><path d=${isPlaying ? 'M1 0h3v10H1zM6 0h3v10H6z' : 'M1 0l9 5-9 5z'} /></svg>
    <span>${isPlaying ? 'Pause' : 'Play'}</span>
  </button>`;
}

/** A sample of a line or a marker in the pictures. */
export function swatch(color: ColorName, sign = '', isDashed = false): TemplateResult {
  const style = styleMap({ color: cssColor(color, 'page') });
  return html`<span class="swatch ${isDashed ? 'dashed' : ''}" style=${style} aria-hidden="true">${sign || nothing}</span>`;
}

/** One entry of a `<dl class="facts">`. */
export function fact(name: unknown, value: unknown, id: string): TemplateResult {
  return html`<div class="fact-${id}"><dt>${name}</dt><dd tabindex="0">${value}</dd></div>`;
}
