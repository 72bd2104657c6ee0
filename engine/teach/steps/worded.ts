/** Steps as plain data, ready to be printed or typeset. */

/** Words, or a formula among them. */
type Phrase = string | { readonly text: string; readonly latex: string };

export interface WordedStep {
  readonly rule: string;
  /** In plain text. */
  readonly sentence: string;
  /** The same sentence in pieces, so that its mathematics can be typeset. */
  readonly phrases: readonly Phrase[];
  readonly text: string;
  readonly latex: string;
  readonly steps: readonly WordedStep[];
}
