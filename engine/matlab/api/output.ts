/** What a run returns: plain JSON values, which the build, the widgets and the command line only render. */
import type { Figure } from '../../plot/figure.ts';

export type { Figure };

export interface WordedStep {
  readonly rule: string;
  readonly sentence: string;
  readonly text: string;
  readonly latex: string;
  readonly steps: readonly WordedStep[];
}

export type Output =
  /** `text` is the value alone, without the line `name =` above it. */
  | { readonly kind: 'value'; readonly name: string; readonly text: string; readonly latex?: string }
  | { readonly kind: 'text' | 'warning'; readonly text: string }
  | { readonly kind: 'figure'; readonly figure: Figure }
  | { readonly kind: 'steps'; readonly steps: readonly WordedStep[] }
  | { readonly kind: 'file'; readonly name: string; readonly text: string }
  | { readonly kind: 'tool'; readonly tag: string; readonly attributes: Readonly<Record<string, string>> };

/** Lines and columns count from 1. */
export interface RunError {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export interface RunResult {
  /** What the command window prints. */
  readonly text: string;
  /** The same as data, in order. */
  readonly outputs: readonly Output[];
  /** What ran before the error keeps its effect. */
  readonly error?: RunError;
}

export interface Inspection {
  readonly class: string;
  readonly size: readonly number[];
  /** Each entry as text that reads back exactly. */
  readonly rows: readonly (readonly string[])[];
}
