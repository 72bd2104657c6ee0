import type { Notebook, SavedOutput } from '../../engine/formats/notebook/model.ts';
import type { RunResult } from '../../engine/matlab/api/output.ts';

export interface NamedBlob {
  readonly name: string;
  readonly blob: Blob;
}

export interface Opened {
  readonly notebook: Notebook;
  /** The language that it was written for, if that is not one of ours. */
  readonly foreign?: string;
}

/** A refusal is an answer too: a call that fails would end the worker. */
export type OrRefusal<Answer> = Answer | { readonly refusal: string };

export interface FileService {
  open(file: NamedBlob): Promise<OrRefusal<Opened>>;
  readText(file: NamedBlob): Promise<OrRefusal<{ readonly text: string }>>;
  write(request: { readonly notebook: Notebook; readonly form: 'ipynb' | 'script' }): string;
  record(request: { readonly result: RunResult; readonly count: number }): readonly SavedOutput[];
}
