/** The packs that a session has, and those that it knows of but has not been given yet. */
import type { MathFunction } from '../../expr/function.ts';
import type { Builtin, Pack } from '../api/builtin.ts';

/** For each name, the packs that define it, in the order in which they are tried. It is plain JSON. */
export type PackIndex = Readonly<Record<string, readonly string[]>>;

/** Abandons a run, which can be repeated from a copy of the session once the packs have been added. */
export class NeedsPacks extends Error {
  readonly packs: readonly string[];

  constructor(packs: readonly string[]) {
    super(`This needs a part of the engine that is not loaded: ${packs.join(', ')}.`);
    this.packs = packs;
  }
}

const functionKey = (name: string) => `function:${name}`;
const languageKey = (name: string) => `language:${name}`;

function namesOf(fn: MathFunction): string[] {
  return fn.mupadName ? [fn.name, fn.mupadName] : [fn.name];
}

export function indexPacks(packs: Readonly<Record<string, Pack>>): PackIndex {
  const index = new Map<string, string[]>();
  for (const [id, { builtins, functions = [], languages = {} }] of Object.entries(packs)) {
    const keys = [
      ...builtins.map(({ name }) => name),
      ...functions.flatMap(namesOf).map(functionKey),
      ...Object.keys(languages).map(languageKey),
    ];
    for (const key of new Set(keys)) index.set(key, [...(index.get(key) ?? []), id]);
  }
  return Object.fromEntries(index);
}

/** Every word in the code, in its strings too, since `eval` and `sym` read those. */
function mentionedNames(code: string): string[] {
  return [...new Set(code.replace(/^[ \t]*%.*/gm, '').match(/containers\.Map\b|[A-Za-z]\w*/g))];
}

export class Library {
  readonly #packs: Map<string, Pack>;
  readonly #index: ReadonlyMap<string, readonly string[]>;
  readonly #functions = new Map<string, MathFunction>();

  /** The index must cover the packs given and any that are added later. */
  constructor(packs: Readonly<Record<string, Pack>>, index: PackIndex = indexPacks(packs)) {
    this.#packs = new Map(Object.entries(packs));
    this.#index = new Map(Object.entries(index));
  }

  add(id: string, pack: Pack): void {
    this.#packs.set(id, pack);
  }

  get packs(): Pack[] {
    return [...this.#packs.values()];
  }

  has(name: string): boolean {
    return this.#index.has(name);
  }

  names(): string[] {
    return [...this.#index.keys()].filter((key) => !key.includes(':'));
  }

  /** The packs not yet added that define a name which the code mentions, or its language. */
  missingFor(code: string, language = 'matlab'): string[] {
    const keys = [
      languageKey(language),
      ...mentionedNames(code).flatMap((name) => [name, functionKey(name)]),
    ];
    return [...new Set(keys.flatMap((key) => this.#missing(key)))];
  }

  /** The builtins of that name in order, up to the first pack that is missing. */
  builtinsNamed(name: string): { builtins: Builtin[]; missing: string[] } {
    const missing = this.#missing(name);
    const ids = this.#index.get(name) ?? [];
    const usable = missing.length > 0 ? ids.slice(0, ids.indexOf(missing[0])) : ids;
    const builtins = usable.flatMap(
      (id) => this.#packs.get(id)?.builtins.filter((each) => each.name === name) ?? [],
    );
    return { builtins, missing };
  }

  readonly mathFunction = (name: string): MathFunction | undefined => {
    const known = this.#functions.get(name);
    if (known) return known;
    const records = this.#owner(functionKey(name))?.functions ?? [];
    const found = records.find((fn) => fn.name === name) ?? records.find((fn) => fn.mupadName === name);
    if (found) this.#functions.set(name, found);
    return found;
  };

  language(name: string): NonNullable<Pack['languages']>[string] | undefined {
    return this.#owner(languageKey(name))?.languages?.[name];
  }

  #missing(key: string): string[] {
    return (this.#index.get(key) ?? []).filter((id) => !this.#packs.has(id));
  }

  #owner(key: string): Pack | undefined {
    const id = this.#index.get(key)?.[0];
    if (id !== undefined && !this.#packs.has(id)) throw new NeedsPacks([id]);
    return id === undefined ? undefined : this.#packs.get(id);
  }
}
