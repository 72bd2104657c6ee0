/**
 * What cells and consoles ask of their worker. Each request carries the whole history of its session, and
 * the worker replays whatever part it has not seen. So a new worker needs no special treatment.
 */
import type { DialectName } from '../../engine/matlab/api/dialect.ts';
import type { RunResult, WordedStep } from '../../engine/matlab/api/output.ts';
import type { Language } from '../code/tokens.ts';

export interface Run {
  readonly code: string;
  readonly language: Language;
  readonly dialect: DialectName;
  /** Saves the code as this file instead of running it. */
  readonly file?: string;
  /** The reader's answers to `input`, in order. */
  readonly answers?: readonly string[];
  /** It ended at the time limit, so a replay does not wait that long again. */
  readonly timedOut?: boolean;
}

export interface SessionState {
  readonly session: number;
  readonly history: readonly Run[];
}

export interface Finished {
  readonly result: RunResult;
  readonly timedOut: boolean;
  /** The places of the outputs that can show their steps. */
  readonly withSteps?: readonly number[];
}

/** The run was abandoned at an `input`. Repeat it with one more answer. */
export interface Question {
  readonly prompt: string;
  readonly soFar: RunResult;
}

export interface Variable {
  readonly name: string;
  /** Size and class: `2×2 sym`. */
  readonly type: string;
  /** The start of its value, where that fits on a line. */
  readonly preview: string;
}

export interface CellService {
  run(request: SessionState & { readonly run: Run }): Promise<Finished | Question>;
  /** Repeats a run, for the steps of the output at one place. */
  steps(
    request: SessionState & { readonly run: Run; readonly place: number },
  ): Promise<readonly WordedStep[]>;
  variables(request: SessionState): Promise<readonly Variable[]>;
  complete(
    request: SessionState & { readonly prefix: string; readonly language?: Language },
  ): Promise<readonly string[]>;
  /** A file's text. An empty encoding is detected. */
  decode(request: {
    readonly bytes: Uint8Array;
    readonly encoding: string;
  }): Promise<{ readonly text: string } | { readonly problem: string }>;
  close(session: number): void;
}
