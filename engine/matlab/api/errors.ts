import { MathError } from '../../number/errors.ts';

/** An error with an identifier that a script's `catch` can read. */
export class IdentifiedError extends MathError {
  readonly identifier: string;

  constructor(identifier: string, message: string) {
    super(message);
    this.identifier = identifier;
  }
}

/** An error whose place in the text being run is known. Lines and columns count from 1. */
export class PlacedError extends MathError {
  readonly line: number;
  readonly column: number;

  constructor(message: string, { line, column }: { readonly line: number; readonly column: number }) {
    super(message);
    this.line = line;
    this.column = column;
  }
}
