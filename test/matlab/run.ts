import { expect } from 'vitest';
import { createSession } from '../../engine/index.ts';

/** The variable `r` after the code has run, as its rows joined by `; ` and their entries by spaces. */
export function result(code, options = {}) {
  const session = createSession(options);
  expect(session.run(code).error).toBeUndefined();
  return session
    .inspect('r')
    .rows.map((row) => row.join(' '))
    .join('; ');
}

export function printed(code, options = {}) {
  const { text, error } = createSession(options).run(code);
  expect(error).toBeUndefined();
  return text;
}

export function failure(code, options = {}) {
  return createSession(options).run(code).error;
}
