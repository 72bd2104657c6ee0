/** The files that a reader has opened in a console. Their bytes are kept, so that another encoding can be tried. */
import type { DialectName } from '../../engine/matlab/api/dialect.ts';
import type { CellClient, Workspace } from '../worker/workspace.ts';

export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Why it could not be read. */
  readonly problem?: string;
}

/** By the names that `TextDecoder` knows. The empty name leaves the choice to the engine. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  '': 'detect',
  'utf-8': 'UTF-8',
  'utf-16': 'UTF-16',
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  gbk: 'Chinese (GBK)',
  big5: 'Chinese (Big5)',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

const LARGEST_FILE = 2_000_000;

/** What pressing a file's name runs: a script is run, and any other file is shown. */
export function commandFor(name: string): string {
  if (/^[A-Za-z]\w*\.m$/.test(name)) return name.slice(0, -2);
  return `${name.endsWith('.m') ? 'run' : 'type'}('${name.replaceAll("'", "''")}')`;
}

export class FileShelf {
  files: readonly OpenedFile[] = [];
  encoding = '';
  readonly #client: CellClient;
  readonly #workspace: Workspace;

  constructor(client: CellClient, workspace: Workspace) {
    this.#client = client;
    this.#workspace = workspace;
  }

  /** A file replaces an earlier one of the same name. */
  async open(files: readonly File[], dialect: DialectName): Promise<void> {
    for (const file of files) {
      const bytes = await file
        .slice(0, LARGEST_FILE + 1)
        .arrayBuffer()
        .catch(() => undefined);
      if (bytes) await this.#give({ name: file.name, bytes: new Uint8Array(bytes) }, dialect);
      else
        this.#list({
          name: file.name,
          bytes: new Uint8Array(),
          problem: 'It is a folder, or cannot be opened.',
        });
    }
  }

  async readAs(encoding: string, dialect: DialectName): Promise<void> {
    this.encoding = encoding;
    for (const file of this.files) if (file.bytes.length > 0) await this.#give(file, dialect);
  }

  async #give({ name, bytes }: OpenedFile, dialect: DialectName): Promise<void> {
    try {
      if (bytes.length > LARGEST_FILE) throw new Error('It is larger than 2 MB.');
      const decoded = await this.#client.call('decode', { bytes, encoding: this.encoding });
      if ('problem' in decoded) throw new Error(decoded.problem);
      const run = { code: decoded.text, file: name, language: 'matlab', dialect } as const;
      await this.#workspace.run(
        { owner: this, run },
        { signal: new AbortController().signal, ask: async () => '' },
      );
      this.#list({ name, bytes });
    } catch (error) {
      this.#list({ name, bytes, problem: (error as Error).message });
    }
  }

  #list(file: OpenedFile): void {
    this.files = [...this.files.filter(({ name }) => name !== file.name), file].sort((a, b) =>
      a.name.localeCompare(b.name),
    );
  }
}
