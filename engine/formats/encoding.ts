/**
 * Bytes to text, for files as people save them. UTF-8 and UTF-16 can be told for certain. Any other
 * encoding is a guess, made by the chardet library, which the caller loads only when it comes to that.
 */
import { MathError } from '../number/errors.ts';
import { type Detector, likeliestText } from './legacy-encodings.ts';

/** Each byte order mark, with the encoding that it announces. */
const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

const SAMPLE_BYTES = 4096;

/** Whether `decodeAs` accepts this name: `utf-16`, `windows-1251`, `gbk`, `shift_jis` and so on. */
export function isKnownEncoding(name: string): boolean {
  return decodeStrictly(new Uint8Array(), name) !== undefined;
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const text = decodeStrictly(bytes, /^utf-?16$/i.test(encoding) ? unicodeForm(bytes) : encoding);
  if (text === undefined) throw new MathError(`It is not text in the encoding ${encoding}.`);
  return text;
}

export function decodeDetected(bytes: Uint8Array, loadDetector: () => Detector): string {
  const text =
    decodeStrictly(bytes, unicodeForm(bytes)) ??
    nearlyUtf8(bytes) ??
    likeliestText(bytes, loadDetector(), (encoding) => decodeStrictly(bytes, encoding));
  if (text === undefined || text.includes('\0')) throw new MathError('It is not a text file.');
  return text;
}

/** UTF-8 with a stray byte or two. In any other encoding, most foreign letters would fail to decode. */
function nearlyUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
  const [foreign, failed] = [/\P{ASCII}/gu, /\ufffd/g].map((pattern) => text.match(pattern)?.length ?? 0);
  return foreign >= 6 * failed ? text : undefined;
}

/** Drops a byte order mark, and ends every line with "\n". */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1, and lose its curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
  } catch {
    return undefined;
  }
}

/** Code is mostly ASCII, so in UTF-16 many of every other byte are zero. Other encodings have no zeros. */
function unicodeForm(bytes: Uint8Array): string {
  const marked = Object.entries(MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  );
  if (Math.max(even, odd) * 8 <= sample.length) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}
