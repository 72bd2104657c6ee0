import fc from 'fast-check';
import { expect } from 'vitest';
import { createSession } from '../../engine/index.ts';

/** The entries of `r` after the code has run. */
export function rowsOf(code) {
  const session = createSession();
  expect(session.run(code).error).toBeUndefined();
  return session.inspect('r').rows;
}

export const literal = (rows) => `[${rows.map((row) => row.join(', ')).join('; ')}]`;

export function matrices(entries, largest, isSquare = false) {
  const size = fc.integer({ min: 1, max: largest });
  const exactly = (items, length) => fc.array(items, { minLength: length, maxLength: length });
  return fc
    .tuple(size, size)
    .chain(([height, width]) => exactly(exactly(entries, isSquare ? height : width), height));
}
