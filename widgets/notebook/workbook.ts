/** An open notebook: its regions, their results, its place in storage, and the region that the reader is in. */
import type { Language, Notebook, Region } from '../../engine/formats/notebook/model.ts';
import type { Workspace } from '../worker/workspace.ts';
import { blankRegion, Editing } from './editing.ts';
import { Evaluation, type Recorder } from './evaluation.ts';
import type { Keeper } from './keeper.ts';

export interface Surroundings {
  readonly workspace: Workspace;
  readonly record: Recorder;
  /** Something on show has changed. */
  readonly redraw: () => void;
  /** The notebook itself has changed. */
  readonly announce: () => void;
}

export class Workbook {
  readonly editing: Editing;
  readonly evaluation: Evaluation;
  readonly keeper: Keeper;
  readonly workspace: Workspace;
  readonly #redraw: () => void;
  #activeId?: string;

  constructor(notebook: Notebook, keeper: Keeper, { workspace, record, redraw, announce }: Surroundings) {
    this.editing = new Editing(notebook, () => {
      keeper.save(this.editing.notebook);
      redraw();
      announce();
    });
    this.evaluation = new Evaluation(this.editing, workspace, record, redraw);
    [this.keeper, this.workspace, this.#redraw] = [keeper, workspace, redraw];
  }

  get active(): Region | undefined {
    return this.editing.find(this.#activeId);
  }

  /** That of the nearest input at or above the active region. */
  get language(): Language {
    const { regions, notebook } = this.editing;
    const above = regions.slice(0, this.editing.indexOf(this.#activeId) + 1);
    return above.findLast((region) => region.kind === 'input')?.language ?? notebook.language;
  }

  activate(id: string | undefined): void {
    this.#activeId = id;
    this.#redraw();
  }

  /** Below the active region, or at the end. */
  insert(kind: 'text' | 'input'): void {
    const region = blankRegion(kind, this.language);
    this.editing.insert(this.editing.indexOf(this.#activeId) + 1 || this.editing.regions.length, region);
    this.activate(region.id);
  }

  /** Turns to the next input, or to a new one if the last is in use. */
  advance(): void {
    const { regions } = this.editing;
    const next = regions.slice(this.editing.indexOf(this.#activeId) + 1).find(({ kind }) => kind === 'input');
    if (next) this.activate(next.id);
    else if (this.active?.source.trim()) {
      this.activate(regions.at(-1)?.id);
      this.insert('input');
    }
  }

  /** Whether there was a region to turn to. */
  step(direction: -1 | 1): boolean {
    const neighbour = this.editing.regions[this.editing.indexOf(this.#activeId) + direction];
    if (neighbour) this.activate(neighbour.id);
    return neighbour !== undefined;
  }

  /** A notebook whose inputs are all in one language takes that for its own. */
  setLanguage(language: Language): void {
    if (this.active?.kind !== 'input') return;
    this.editing.update(this.active.id, { language });
    if (this.editing.regions.every((region) => region.kind !== 'input' || region.language === language))
      this.editing.set({ language });
  }

  rename(name: string): void {
    this.keeper.save(this.editing.notebook, name.trim() || 'Untitled');
  }

  close(): void {
    this.evaluation.stop();
    this.workspace.release();
  }
}
