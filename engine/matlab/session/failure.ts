/** Turns whatever ended a run into an error with a place. */
import { LimitError, MathError } from '../../number/errors.ts';
import { PlacedError } from '../api/errors.ts';
import type { RunError } from '../api/output.ts';
import type { Machine } from '../interpreter/machine.ts';
import { ParseError } from '../syntax/lexer.ts';
import { lineAndColumn, type Source } from '../syntax/tree.ts';

function messageOf(error: unknown): string {
  if (error instanceof MathError || error instanceof LimitError) return error.message;
  const text = error instanceof Error ? error.message : String(error);
  if (/call stack|recursion|stack overflow/i.test(text))
    return 'This is past the limit on how deeply things can be nested.';
  if (/invalid (string|(typed )?array) length|allocation|too (large|big)|out of memory/i.test(text)) {
    return 'This is past the limit on the size of one value.';
  }
  return `Symbook failed here, through a fault of its own: ${text}`;
}

/** The line and column are those in the code that was run. A fault in a file names its place there too. */
export function describeFailure(error: unknown, machine: Machine, source: Source): RunError {
  const places = [...machine.callers, machine.place, error instanceof ParseError ? error.place : undefined];
  const own = places.findLast((place) => place?.source === source);
  const inFile = places.findLast((place) => place?.source.file !== undefined);
  const within = inFile && lineAndColumn(inFile);
  const suffix = within ? `\nIn ${inFile.source.file}, line ${within.line}, column ${within.column}.` : '';
  const fallback = error instanceof PlacedError ? error : { line: 1, column: 1 };
  const { line, column } = own ? lineAndColumn(own) : fallback;
  return { message: messageOf(error) + suffix, line, column };
}
