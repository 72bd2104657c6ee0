/**
 * Keeps one notebook in the browser's storage as it changes. A tab replaces a stored notebook only if that is
 * what it last read or wrote. Otherwise another tab has been at work, and this one goes on in a copy.
 */
import type { Notebook } from '../../engine/formats/notebook/model.ts';
import { newId } from './editing.ts';

const VERSION = 1;

/** What the list of recent notebooks needs. */
export interface Label {
  readonly version: number;
  readonly id: string;
  readonly name: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  /** Who wrote it, and for which time. */
  readonly writer: string;
  readonly revision: number;
}

export interface Stored {
  readonly label: Label;
  readonly notebook: Notebook;
}

/** Writes, in one transaction, unless there is a notebook of that id that `mayReplace` refuses. */
export type Writer = (stored: Stored, mayReplace: (label: Label) => boolean) => Promise<boolean>;

export type Trouble = 'copied' | 'full' | 'blocked';

export function isReadable(label: Label | undefined): boolean {
  return label?.version === VERSION;
}

export class Keeper {
  label: Label;
  trouble?: Trouble;
  /** The latest state, for as long as storage does not hold it. */
  unsaved?: Notebook;
  readonly #write: Writer;
  readonly #changed: () => void;
  readonly #opened: Label;
  #saving?: Promise<void>;

  /** `origin` is the label under which the notebook was found, or the name of a new one. */
  constructor(origin: Label | string, write: Writer, changed: () => void) {
    const isNew = typeof origin === 'string';
    this.#opened = isNew
      ? { version: VERSION, id: newId(), name: origin, savedAt: 0, writer: '', revision: 0 }
      : origin;
    this.label = { ...this.#opened, writer: newId() };
    [this.#write, this.#changed] = [write, changed];
  }

  /** Carries on for a page that was reloaded while it was saving. */
  static resume({ label, notebook }: Stored, opened: Label, write: Writer, changed: () => void): Keeper {
    const keeper = new Keeper(opened, write, changed);
    keeper.label = label;
    keeper.save(notebook);
    return keeper;
  }

  get opened(): Label {
    return this.#opened;
  }

  get isStored(): boolean {
    return this.label.revision > 0;
  }

  /** Changes that come during a write are gathered into the next one. Never rejects. */
  save(notebook: Notebook, name = this.label.name): Promise<void> {
    this.unsaved = notebook;
    this.label = { ...this.label, name };
    this.#saving ??= this.#flush();
    return this.#saving;
  }

  async settled(): Promise<void> {
    await this.#saving;
  }

  async #flush(): Promise<void> {
    try {
      while (this.unsaved) await this.#writeOnce(this.unsaved);
      if (this.trouble !== 'copied') this.trouble = undefined;
    } catch (error) {
      this.trouble = (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
    this.#saving = undefined;
    this.#changed();
  }

  async #writeOnce(notebook: Notebook): Promise<void> {
    const label = { ...this.label, savedAt: Date.now(), revision: this.label.revision + 1 };
    this.label = label;
    const isOurs = ({ writer, revision }: Label) =>
      writer === label.writer || (writer === this.#opened.writer && revision === this.#opened.revision);
    if (!(await this.#write({ label, notebook }, isOurs))) {
      this.label = { ...this.label, id: newId(), name: `${this.label.name} (copy)` };
      this.trouble = 'copied';
    } else if (this.unsaved === notebook && this.label === label) this.unsaved = undefined;
  }
}
