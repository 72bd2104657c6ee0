/** Jupyter's notebook format, nbformat 4. What is ours alone goes under `symbook` in its metadata. */
import { MathError } from '../../number/errors.ts';
import type { Bundle, Fields, Language, Notebook, Region, SavedOutput } from './model.ts';

/** Of what we keep under `symbook`. */
const VERSION = 1;
/** The first minor version in which cells have ids. */
const MINOR_WITH_IDS = 5;
const LANGUAGE_NAMES: Readonly<Record<string, Language>> = {
  mupad: 'mupad',
  matlab: 'matlab',
  octave: 'matlab',
};

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

function languageNamed(name: unknown): Language | undefined {
  return typeof name === 'string' && Object.hasOwn(LANGUAGE_NAMES, name) ? LANGUAGE_NAMES[name] : undefined;
}

function kernelLanguage(metadata: Fields): string | undefined {
  const name = fieldsOf(metadata.language_info).name ?? fieldsOf(metadata.kernelspec).language;
  return typeof name === 'string' ? name.toLowerCase() : undefined;
}

/** The language that a Jupyter file was written for, if it is not one of ours. */
export function foreignLanguage({ kept }: Notebook): string | undefined {
  const name = kernelLanguage(fieldsOf(kept?.metadata));
  return languageNamed(name) ? undefined : name;
}

export function readIpynb(text: string): Notebook {
  const { cells, nbformat, metadata, nbformat_minor: minor, ...others } = fieldsOf(parseJson(text));
  if (typeof nbformat !== 'number') throw new MathError('It is JSON, but not a notebook.');
  if (nbformat !== 4)
    throw new MathError(`It is in version ${nbformat} of Jupyter's format. Only version 4 can be read.`);
  if (!Array.isArray(cells)) throw new MathError('It is damaged: it has no list of cells.');

  const { symbook, ...otherMetadata } = fieldsOf(metadata);
  const { version, language: named, dialect, files, ...otherSettings } = fieldsOf(symbook);
  if (Number(version) > VERSION) throw new MathError('It was saved by a later version of Symbook.');
  const language = languageNamed(named) ?? languageNamed(kernelLanguage(otherMetadata)) ?? 'matlab';
  const keptMetadata = withSettings(withoutOwnKernel(otherMetadata, language), otherSettings);
  const kept = {
    ...others,
    ...nonEmpty('metadata', keptMetadata),
    ...(Number(minor) > MINOR_WITH_IDS && { nbformat_minor: minor }),
  };
  return {
    language,
    regions: withUniqueIds(cells.map((cell, index) => readCell(cell, index + 1, language))),
    ...((dialect === 'classic' || dialect === 'current') && { dialect }),
    ...(isFields(files) && { files: readFiles(files) }),
    ...nonEmpty('kept', kept),
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trimStart().startsWith('{')) throw new MathError('It is not a notebook.');
    throw new MathError(`It is damaged: ${(error as Error).message}.`);
  }
}

function readFiles(files: Fields): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) => (typeof text === 'string' ? [[name, text]] : [])),
  );
}

function nonEmpty(name: string, fields: Fields): Fields {
  return Object.keys(fields).length > 0 ? { [name]: fields } : {};
}

function withSettings(metadata: Fields, settings: Fields): Fields {
  return { ...metadata, ...nonEmpty('symbook', settings) };
}

function ownKernel(language: Language): Fields {
  return {
    kernelspec: { name: 'symbook', display_name: 'Symbook', language },
    language_info: { name: language, file_extension: language === 'mupad' ? '.mu' : '.m' },
  };
}

function withoutOwnKernel(metadata: Fields, language: Language): Fields {
  const own = ownKernel(language);
  return Object.fromEntries(
    Object.entries(metadata).filter(([name, value]) => JSON.stringify(own[name]) !== JSON.stringify(value)),
  );
}

function readCell(cell: unknown, place: number, usual: Language): Region {
  const damaged = (reason: string) => new MathError(`It is damaged: cell ${place} ${reason}.`);
  const { cell_type: type, id, source: lines = '', metadata, ...others } = fieldsOf(cell);
  const pieces = [lines].flat();
  if (typeof type !== 'string') throw damaged('has no type');
  if (pieces.some((piece) => typeof piece !== 'string')) throw damaged('has a source that is not text');
  const common = { id: typeof id === 'string' ? id : '', source: pieces.join('').replace(/\r\n?/g, '\n') };

  if (type !== 'code') {
    const { attachments, ...rest } = others;
    const isKnown = type === 'markdown' || type === 'raw';
    return {
      kind: type === 'markdown' ? 'text' : 'raw',
      ...common,
      ...(isFields(attachments) && { pictures: attachments as Record<string, Bundle> }),
      ...nonEmpty('kept', {
        ...rest,
        ...nonEmpty('metadata', fieldsOf(metadata)),
        ...(!isKnown && { cell_type: type }),
      }),
    };
  }

  const { outputs = [], execution_count: count, ...rest } = others;
  if (!Array.isArray(outputs) || !outputs.every(isFields)) throw damaged('has outputs that cannot be read');
  const { symbook, ...otherMetadata } = fieldsOf(metadata);
  const { language, ...otherSettings } = fieldsOf(symbook);
  return {
    kind: 'input',
    ...common,
    language: languageNamed(language) ?? usual,
    outputs: outputs as SavedOutput[],
    ...(Number.isInteger(count) && { count: Number(count) }),
    ...nonEmpty('kept', { ...rest, ...nonEmpty('metadata', withSettings(otherMetadata, otherSettings)) }),
  };
}

/** Older files have no ids, and a merge can leave two cells with the same one. */
function withUniqueIds(regions: readonly Region[]): Region[] {
  const given = new Set(regions.map(({ id }) => id));
  const used = new Set<string>();
  let serial = 0;
  return regions.map((region) => {
    let { id } = region;
    if (used.has(id) || !/^[\w-]{1,64}$/.test(id)) {
      do id = `region-${++serial}`;
      while (given.has(id));
    }
    used.add(id);
    return { ...region, id };
  });
}

export function writeIpynb({ regions, language, dialect, files, kept = {} }: Notebook): string {
  const { metadata: keptMetadata, nbformat_minor = MINOR_WITH_IDS, ...others } = kept;
  const metadata = fieldsOf(keptMetadata);
  const symbook = { ...fieldsOf(metadata.symbook), version: VERSION, language, dialect, files };
  const file = {
    cells: regions.map(writeCell),
    metadata: { ...ownKernel(language), ...metadata, symbook },
    nbformat: 4,
    nbformat_minor,
    ...others,
  };
  return `${JSON.stringify(file, undefined, 1)}\n`;
}

function writeCell(region: Region): Fields {
  const { id, kept } = region;
  const metadata = fieldsOf(kept?.metadata);
  const source = region.source.match(/[^\n]*\n|[^\n]+/g) ?? [];
  if (region.kind !== 'input') {
    const type = region.kind === 'text' ? 'markdown' : 'raw';
    return { cell_type: type, id, metadata, ...kept, source, attachments: region.pictures };
  }
  return {
    cell_type: 'code',
    id,
    ...kept,
    metadata: { ...metadata, symbook: { ...fieldsOf(metadata.symbook), language: region.language } },
    execution_count: region.count ?? null,
    source,
    outputs: region.outputs,
  };
}
