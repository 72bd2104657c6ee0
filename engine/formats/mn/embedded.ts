/** The pictures and plots that a sheet names. One that is missing or unreadable leaves a note in its place. */
import type { Bundle } from '../notebook/model.ts';
import { figureBundle } from '../notebook/parts.ts';
import type { Archive } from './archive.ts';
import { pictureOf } from './plot.ts';
import { readXml } from './xml.ts';

/** How each kind of picture starts, in base 64. */
const SIGNATURES = { iVBOR: 'image/png', '/9j/': 'image/jpeg', R0lG: 'image/gif', Qk: 'image/bmp' };

export function embeddedBundle(archive: Archive, name: string): Bundle {
  const bytes = archive.get(name)?.();
  if (!bytes) return { 'text/plain': `The file lacks the picture ${name}.` };
  if (/\.xvc$/i.test(name)) return plotBundle(bytes, name);
  const data = base64Of(bytes);
  const type = Object.entries(SIGNATURES).find(([start]) => data.startsWith(start))?.[1];
  return { [type ?? (/\.jpe?g$/i.test(name) ? 'image/jpeg' : 'image/png')]: data };
}

function plotBundle(bytes: Uint8Array, name: string): Bundle {
  try {
    const picture = pictureOf(readXml(bytes, name));
    if (picture) return figureBundle(picture);
  } catch {
    // The input can draw it again, so a bad plot is no reason to refuse the notebook.
  }
  return { 'text/plain': 'A plot was saved here. Evaluate the input to draw it again.' };
}

function base64Of(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192)
    pieces.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return btoa(pieces.join(''));
}
