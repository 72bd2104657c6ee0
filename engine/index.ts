/** The library's entry. It holds every pack of builtins, so a run never has to wait for one. */
import type { Inspection, RunResult } from './matlab/api/output.ts';
import { ALL_PACKS } from './matlab/builtins/all-packs.ts';
import { Library } from './matlab/interpreter/library.ts';
import { EngineSession, type RunOptions, type SessionOptions } from './matlab/session/session.ts';

export type { Figure, Inspection, Output, RunError, RunResult, WordedStep } from './matlab/api/output.ts';
export type { RunOptions, SessionOptions };

export interface Session {
  /** Runs code to its end or to its first error. It never throws. */
  run(code: string, options?: RunOptions): RunResult;
  /** A variable's class, size and entries, or undefined when there is none of that name. */
  inspect(name: string): Inspection | undefined;
  /** The files that scripts wrote, by name. */
  readonly files: Readonly<Record<string, string>>;
}

const LIBRARY = new Library(ALL_PACKS);

export function createSession(options?: SessionOptions): Session {
  const session = new EngineSession(LIBRARY, options);
  return {
    run(code, runOptions) {
      const { text, outputs, error } = session.run(code, runOptions);
      return error ? { text, outputs, error } : { text, outputs };
    },
    inspect: (name) => session.inspect(name),
    get files() {
      return session.files;
    },
  };
}
