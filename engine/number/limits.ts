import { LimitError } from './errors.ts';

const LIMITS = {
  sourceLength: { most: 2_000_000, of: 'characters of source text' },
  bracketDepth: { most: 256, of: 'nested brackets' },
  callDepth: { most: 256, of: 'nested calls' },
  expressionDepth: { most: 1000, of: 'levels in an expression' },
  expressionSize: { most: 50_000_000, of: 'parts in an expression' },
  arrayElements: { most: 10_000_000, of: 'elements in an array' },
  symbolicEntries: { most: 1_000_000, of: 'entries in a symbolic array' },
  terms: { most: 1_000_000, of: 'terms in an expression' },
  integerDigits: { most: 300_000, of: 'digits in an integer' },
  precisionDigits: { most: 100_000, of: 'digits of precision' },
  shownText: { most: 1_000_000, of: 'characters of output' },
} as const;

export type LimitName = keyof typeof LIMITS;

export function limitOf(name: LimitName): number {
  return LIMITS[name].most;
}

/** Call this with an estimate before the work starts: one `bigint` operation cannot be interrupted. */
export function checkLimit(name: LimitName, size: number): void {
  const { most, of } = LIMITS[name];
  if (size > most) throw new LimitError(`This is past the limit of ${withCommas(most)} ${of}.`);
}

export function checkIntegerBits(bits: number): void {
  checkLimit('integerDigits', bits * Math.LOG10E * Math.LN2);
}

function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
