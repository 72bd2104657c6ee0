/**
 * A MuPAD notebook (`.mn`): a ZIP archive whose sheet, in XML, is a sequence of paragraphs and calculations.
 * Elements that we do not know are searched for both, so that no text and no input is lost.
 */
import { MathError } from '../../number/errors.ts';
import { escapeMarkdown } from '../notebook/markdown.ts';
import type { Bundle, Notebook } from '../notebook/model.ts';
import { type Draft, displayOutput, inputOf, notebookOf } from '../notebook/parts.ts';
import { type Archive, openArchive } from './archive.ts';
import { embeddedBundle } from './embedded.ts';
import { bodySize, markdownOf, type Paragraph } from './prose.ts';
import { resultsOf } from './results.ts';
import { type Run, runsOf, type Styles } from './runs.ts';
import { type Element, elementsOf, findAll, readXml } from './xml.ts';

interface Calculation {
  readonly input: readonly (readonly Run[])[];
  readonly output: readonly (readonly Run[])[];
}

const SHEET = /^_sheet(\d+)\.xml$/;
const RUN_NAMES = ['s', 'math', 'img', 'plot'];

export function readMn(bytes: Uint8Array): Notebook {
  const archive = withoutFolder(openArchive(bytes));
  const sheets = [...archive]
    .filter(([name]) => SHEET.test(name))
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  if (sheets.length === 0) {
    throw new MathError(
      archive.has('_content.xml')
        ? 'It is damaged: its sheet is missing.'
        : 'It is a ZIP archive, but not a MuPAD notebook.',
    );
  }
  return notebookOf(
    sheets.flatMap(([name, unpack]) => draftsOf(readXml(unpack(), name), archive)),
    'mupad',
  );
}

/** A notebook that was unpacked and packed again has often gained a folder. */
function withoutFolder(archive: Archive): Archive {
  const folder =
    [...archive.keys()].map((name) => /^(.*\/)?_sheet\d+\.xml$/.exec(name)).find(Boolean)?.[1] ?? '';
  return new Map(
    [...archive]
      .filter(([name]) => name.startsWith(folder))
      .map(([name, unpack]) => [name.slice(folder.length), unpack]),
  );
}

function draftsOf(sheet: Element, archive: Archive): Draft[] {
  const [body] = findAll(sheet, 'body');
  if (!body) throw new MathError('It is damaged: its sheet has no body.');
  const styles = new Map(findAll(sheet, 'textStyle').map(({ attributes }) => [attributes.id, attributes]));
  styles.delete(undefined);
  const blocks = blocksOf(body, styles, false);
  const size = bodySize(blocks.flatMap((block) => ('runs' in block ? block.runs : [])));

  const groups: (Calculation | Paragraph[])[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if ('input' in block) groups.push(block);
    else if (Array.isArray(last)) last.push(block);
    else groups.push([block]);
  }
  return groups.flatMap((group) =>
    Array.isArray(group) ? textDrafts(group, size, archive) : [inputDraft(group, archive)],
  );
}

function blocksOf(parent: Element, styles: Styles, isFramed: boolean): (Paragraph | Calculation)[] {
  return elementsOf(parent).flatMap((element) => {
    if (element.name === 'calc') return [calculationOf(element, styles)];
    if (findAll(element, 'p', 'calc').length > 0)
      return blocksOf(element, styles, isFramed || element.name === 'frame');
    return [{ runs: runsOf(element, styles), isFramed }];
  });
}

function calculationOf(calc: Element, styles: Styles): Calculation {
  const paragraphsIn = (name: string) =>
    findAll(calc, name).flatMap((part) => {
      const paragraphs = findAll(part, 'p', ...RUN_NAMES);
      return (paragraphs.length > 0 ? paragraphs : [part]).map((paragraph) => runsOf(paragraph, styles));
    });
  return { input: paragraphsIn('muIn'), output: paragraphsIn('muOut') };
}

function inputDraft({ input, output }: Calculation, archive: Archive): Draft {
  const source = input.map((runs) => runs.map((run) => ('text' in run ? run.text : '')).join('')).join('\n');
  return inputOf(
    source,
    'mupad',
    resultsOf(output, (name) => displayOutput(embeddedBundle(archive, name))),
  );
}

function textDrafts(paragraphs: readonly Paragraph[], size: number, archive: Archive): Draft[] {
  const pictures = new Map<string, Bundle>();
  const embed = (name: string) => {
    const { 'text/plain': note, ...picture } = embeddedBundle(archive, name);
    if (Object.keys(picture).length === 0) return `(${escapeMarkdown(String(note))})`;
    const shortName = name.replace(/.*\//, '').replace(/[^\w.-]/g, '-');
    pictures.set(shortName, picture);
    return `![Picture](attachment:${shortName})`;
  };
  const source = paragraphs
    .map((paragraph) => markdownOf(paragraph, size, embed))
    .filter(Boolean)
    .join('\n\n');
  if (!source) return [];
  return [{ kind: 'text', source, ...(pictures.size > 0 && { pictures: Object.fromEntries(pictures) }) }];
}
