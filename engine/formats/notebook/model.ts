/**
 * A notebook as plain JSON. Results are held in Jupyter's own form, so that those of other programs pass
 * through unchanged, as does every field that we do not know.
 */
export type Language = 'matlab' | 'mupad';

export type Fields = Readonly<Record<string, unknown>>;

/** One result or picture in several forms, by media type. A text may be split into a list of lines. */
export type Bundle = Fields;

export type SavedOutput =
  | { readonly output_type: 'stream'; readonly name: string; readonly text: string | readonly string[] }
  | { readonly output_type: 'display_data'; readonly data: Bundle; readonly metadata: Fields }
  | {
      readonly output_type: 'execute_result';
      readonly data: Bundle;
      readonly metadata: Fields;
      readonly execution_count: number | null;
    }
  | {
      readonly output_type: 'error';
      readonly ename: string;
      readonly evalue: string;
      readonly traceback: readonly string[];
    };

interface Common {
  /** Unique in its notebook. */
  readonly id: string;
  readonly source: string;
  /** The other fields of the Jupyter cell that it came from. */
  readonly kept?: Fields;
}

/** Markdown with mathematics, or, if `raw`, text to be shown as it is. */
export interface TextRegion extends Common {
  readonly kind: 'text' | 'raw';
  /** By the names that `attachment:` links give. */
  readonly pictures?: Readonly<Record<string, Bundle>>;
}

export interface InputRegion extends Common {
  readonly kind: 'input';
  readonly language: Language;
  readonly outputs: readonly SavedOutput[];
  /** Its place in the order of runs. An input that was never run has none. */
  readonly count?: number;
}

export type Region = TextRegion | InputRegion;

export interface Notebook {
  readonly regions: readonly Region[];
  /** That of new inputs, and of an exported script. */
  readonly language: Language;
  readonly dialect?: 'classic' | 'current';
  /** Files that travel with the notebook for its inputs to read, by name. */
  readonly files?: Readonly<Record<string, string>>;
  /** The other fields of the Jupyter file that it came from. */
  readonly kept?: Fields;
}
