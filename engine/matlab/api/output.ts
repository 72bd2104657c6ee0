/** What a run returns: plain JSON values, which the build, the widgets and the command line only render. */
import type { Figure } from '../../plot/figure.ts';
import type { WordedStep } from '../../teach/steps/worded.ts';

export type { Figure, WordedStep };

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

/** A result as the widgets get it. */
export interface OfferingResult extends RunResult {
  /** The places of the outputs that can show their steps. */
  readonly withSteps?: readonly number[];
}

export interface Inspection {
  readonly class: string;
  readonly size: readonly number[];
  /** Each entry as text that reads back exactly. */
  readonly rows: readonly (readonly string[])[];
}
