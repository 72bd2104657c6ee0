/** Runs MuPAD code in a new session. */
import { expect, it } from 'vitest';
import { createSession } from '../../engine/index.ts';

export const MUPAD = { language: 'mupad' } as const;

export function run(code: string, options = {}) {
  return createSession(options).run(code, MUPAD);
}

/** One test for each line, written as `code ⟹ results`. Results are parted by ¦, and an error starts with !. */
export function table(lines: string) {
  for (const line of lines.trim().split('\n')) {
    const [code, expected] = line.split('⟹').map((part) => part.trim());
    it(code, () => {
      const { text, error } = run(code);
      if (expected.startsWith('!')) expect(error?.message).toContain(expected.slice(1));
      else expect([text.trim().split('\n').join(' ¦ '), error]).toEqual([expected, undefined]);
    });
  }
}
