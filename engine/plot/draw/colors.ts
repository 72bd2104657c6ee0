/** The palette follows Okabe and Ito's, whose neighbours stay apart for colour-blind readers. */
import type { Color, ColorName, Range } from '../figure.ts';
import { between, clamp } from '../values.ts';

/** `page` leaves the choice to the page's own colour scheme. */
export type Scheme = 'light' | 'dark' | 'page';

const SHADES: Readonly<Record<ColorName, readonly [light: string, dark: string]>> = {
  blue: ['#0b6fb8', '#5ab0f0'],
  orange: ['#d55e00', '#ff9550'],
  green: ['#00916a', '#3fcf9f'],
  purple: ['#8e4fb8', '#c79bf0'],
  gold: ['#c99400', '#f0c850'],
  cyan: ['#2aa5cf', '#8be0f0'],
  red: ['#c8252c', '#ff7570'],
  magenta: ['#c2409a', '#f08cd0'],
  gray: ['#737b80', '#98a0a4'],
  ink: ['#1f2528', '#e7e5df'],
  paper: ['#ffffff', '#161b1e'],
};

const PALETTE: readonly ColorName[] = ['blue', 'orange', 'green', 'purple', 'gold', 'cyan', 'red'];

/** It grows lighter all the way, and both of its ends can be seen on light pages and on dark ones. */
export const DEFAULT_COLORMAP = ['#4a3aa8', '#3568cc', '#1f97c0', '#2bb393', '#86c64f', '#f0d035'];

export function paletteColor(index: number): ColorName {
  return PALETTE[index % PALETTE.length];
}

/** A colour as CSS. Nothing else that a figure may hold there gets through. */
export function cssColor(color: Color, scheme: Scheme): string {
  if (/^#[\da-f]{6}$/i.test(color)) return color;
  const [light, dark] = SHADES[Object.hasOwn(SHADES, color) ? (color as ColorName) : 'gray'];
  return scheme === 'page' ? `light-dark(${light},${dark})` : scheme === 'dark' ? dark : light;
}

/** Red, green and blue from 0 to 1. */
export function channelsOf(color: Color): number[] {
  const hex = cssColor(color, 'light');
  return [1, 3, 5].map((start) => Number.parseInt(hex.slice(start, start + 2), 16) / 255);
}

export function colorOf(channels: readonly number[]): Color {
  return `#${channels
    .map((channel) =>
      Math.round(255 * clamp(channel || 0, [0, 1]))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export interface ColorScale {
  readonly map: readonly string[];
  readonly range: Range;
}

export function colorAt({ map, range: [low, high] }: ColorScale, value: number): Color {
  const position = clamp((value - low) / (high - low) || 0, [0, 1]) * (map.length - 1);
  const [below, above] = [Math.floor, Math.ceil].map((round) => channelsOf(map[round(position)] as Color));
  return colorOf(between(below, above, position % 1));
}
