/** Reads a saved result or picture. It comes from a file, so any field may be missing or of another type. */
import type { Bundle } from '../../engine/formats/notebook/model.ts';

const BITMAPS = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/bmp'];

/** A text, which may be split into a list of lines. */
export function joined(text: unknown, between = ''): string {
  return [text]
    .flat()
    .filter((line) => typeof line === 'string')
    .join(between);
}

/** A drawing is shown through an image too, where its scripts and links cannot act. */
export function pictureAddress(bundle: Bundle | undefined): string | undefined {
  const drawing = joined(bundle?.['image/svg+xml']).trim();
  if (drawing.startsWith('<'))
    return `data:image/svg+xml,${encodeURIComponent(drawing.replace(/\p{Cs}/gu, ''))}`;
  if (drawing) return `data:image/svg+xml;base64,${drawing}`;
  const type = BITMAPS.find((each) => joined(bundle?.[each]));
  return type && `data:${type};base64,${joined(bundle?.[type]).replace(/\s/g, '')}`;
}
