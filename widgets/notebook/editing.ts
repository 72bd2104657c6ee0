/** A notebook that is being edited. Inserting, moving and deleting can be undone; typing has the editor's own undo. */
import type { InputRegion, Language, Notebook, Region } from '../../engine/formats/notebook/model.ts';

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

export function blankRegion(kind: 'text' | 'input', language: Language): Region {
  const common = { id: newId(), source: '' };
  return kind === 'text' ? { kind, ...common } : { kind, ...common, language, outputs: [] };
}

/** Takes one change back, and gives the region to turn to. */
type Reversal = () => string | undefined;

export class Editing {
  notebook: Notebook;
  readonly #changed: () => void;
  readonly #reversals: Reversal[] = [];

  constructor(notebook: Notebook, changed: () => void) {
    this.notebook = notebook;
    this.#changed = changed;
  }

  get regions(): readonly Region[] {
    return this.notebook.regions;
  }

  get canUndo(): boolean {
    return this.#reversals.length > 0;
  }

  indexOf(id: string | undefined): number {
    return this.regions.findIndex((region) => region.id === id);
  }

  find(id: string | undefined): Region | undefined {
    return this.regions[this.indexOf(id)];
  }

  set(change: Partial<Notebook>): void {
    this.notebook = { ...this.notebook, ...change };
    this.#changed();
  }

  /** Does nothing if the region has been deleted. */
  update(id: string, change: Partial<Omit<InputRegion, 'id' | 'kind'>>): void {
    this.set({
      regions: this.regions.map((region) => (region.id === id ? { ...region, ...change } : region)),
    });
  }

  insert(index: number, region: Region): void {
    // Undoing must not throw away what was typed since, so a region that is no longer empty stays.
    this.#reversals.push(() => (this.find(region.id)?.source ? this.undo() : this.#take(region.id)));
    this.#put(index, region);
  }

  /** Gives the region that takes its place. */
  remove(id: string): string | undefined {
    const [index, region] = [this.indexOf(id), this.find(id)];
    if (!region) return undefined;
    this.#reversals.push(() => this.#put(index, region));
    return this.#take(id);
  }

  move(id: string, step: -1 | 1): void {
    const index = this.indexOf(id);
    if (index < 0 || !this.regions[index + step]) return;
    this.#reversals.push(() => this.#moveTo(id, index));
    this.#moveTo(id, index + step);
  }

  /** Gives the region that was affected, or its neighbour. */
  undo(): string | undefined {
    return this.#reversals.pop()?.();
  }

  #put(index: number, region: Region): string {
    this.set({ regions: this.regions.toSpliced(index, 0, region) });
    return region.id;
  }

  #take(id: string): string | undefined {
    const index = this.indexOf(id);
    this.set({ regions: this.regions.filter((region) => region.id !== id) });
    return (this.regions[index] ?? this.regions.at(-1))?.id;
  }

  #moveTo(id: string, index: number): string {
    const moved = this.regions.filter((region) => region.id === id);
    this.set({ regions: this.regions.filter((region) => region.id !== id).toSpliced(index, 0, ...moved) });
    return id;
  }
}
