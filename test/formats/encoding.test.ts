import { analyse } from 'chardet';
import { expect, test } from 'vitest';
import { decodeAs, decodeDetected, isKnownEncoding } from '../../engine/formats/encoding.ts';

const script = (comment: string) => `syms x\n% ${comment}\ndiff(x^2)\n`;

function neverNeeded(): never {
  throw new Error('The detector was loaded.');
}

test('Unicode is read without the detector, with or without a mark', () => {
  const text = script('Größe π');
  for (const marked of [text, `\ufeff${text}`]) {
    expect(decodeDetected(Buffer.from(marked), neverNeeded)).toBe(text);
    expect(decodeDetected(Buffer.from(marked, 'utf16le'), neverNeeded)).toBe(text);
    expect(decodeDetected(Buffer.from(marked, 'utf16le').swap16(), neverNeeded)).toBe(text);
    expect(decodeAs(Buffer.from(marked, 'utf16le').swap16(), 'UTF-16')).toBe(text);
  }
});

test('every kind of line ending becomes a newline', () => {
  expect(decodeDetected(Buffer.from('a\r\nb\rc\n'), neverNeeded)).toBe('a\nb\nc\n');
});

// The bytes are from Python's codecs.
test.each([
  ['windows-1252', '“área” à 5 €', '93e17265619420e020352080'],
  ['windows-1251', 'Площадь фигуры', 'cfebeef9e0e4fc20f4e8e3f3f0fb'],
  ['windows-1253', 'Εμβαδόν χωρίου', 'c5ece2e1e4fced20f7f9f1dfeff5'],
  ['gbk', '求曲线的面积', 'c7f3c7facfdfb5c4c3e6bbfd'],
  ['gbk', '单位阶跃响应', 'b5a5cebbbdd7d4becfecd3a6'],
  ['windows-1253', 'Μετασχηματισμός', 'cce5f4e1f3f7e7ece1f4e9f3ecfcf2'],
  ['shift_jis', '面積を求める', '96ca90cf82f08b8182df82e9'],
])('one short comment is enough to tell %s', (encoding, comment, hex) => {
  const bytes = Buffer.from(script(Buffer.from(hex, 'hex').toString('latin1')), 'latin1');
  expect(decodeDetected(bytes, () => analyse)).toBe(script(comment));
  expect(decodeAs(bytes, encoding)).toBe(script(comment));
});

test('what is not text is refused', () => {
  expect(() => decodeAs(Uint8Array.of(0x61, 0xe9, 0x62), 'utf-8')).toThrow('not text in the encoding utf-8');
  const binary = Uint8Array.from({ length: 256 }, (_, index) => index);
  expect(() => decodeDetected(binary, () => analyse)).toThrow('not a text file');
  expect([isKnownEncoding('gbk'), isKnownEncoding('klingon')]).toEqual([true, false]);
});

test('UTF-8 with one stray byte is still UTF-8', () => {
  const bytes = Uint8Array.from([...new TextEncoder().encode('% Größe für élève '), 0xe9]);
  expect(decodeDetected(bytes, () => () => [])).toBe('% Größe für élève \ufffd');
});
