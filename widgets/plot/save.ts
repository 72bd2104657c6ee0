/** Saves a plot as a file, on white paper whatever the page's colours. */
import type { Panel } from '../../engine/plot/figure.ts';
import { toSvg } from '../../engine/plot/svg/figure.ts';

const SIZE = { width: 800, height: 560 };
const PIXELS_PER_UNIT = 2;
const RELEASE_DELAY_MS = 10_000;

export async function save(panel: Panel, format: 'svg' | 'png'): Promise<void> {
  const svg = new Blob([toSvg({ panels: [panel] }, 'light', SIZE)], { type: 'image/svg+xml' });
  const href = addressOf(format === 'svg' ? svg : await rasterized(svg));
  Object.assign(document.createElement('a'), { href, download: `plot.${format}` }).click();
}

function addressOf(blob: Blob): string {
  const address = URL.createObjectURL(blob);
  setTimeout(() => URL.revokeObjectURL(address), RELEASE_DELAY_MS);
  return address;
}

async function rasterized(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: addressOf(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(PIXELS_PER_UNIT * SIZE.width, PIXELS_PER_UNIT * SIZE.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
