/** Opens any file that can be a notebook. Nothing in it is run. A refusal is a `MathError` that gives the reason. */
import { MathError } from '../../number/errors.ts';
import { checkUnpackedSize, isZip } from '../mn/archive.ts';
import { readMn } from '../mn/sheet.ts';
import { readIpynb } from './ipynb.ts';
import type { Notebook } from './model.ts';
import { inputOf, notebookOf } from './parts.ts';
import { readSections } from './sections.ts';

const KINDS = 'Symbook opens .ipynb, .mn, .mu and .m files.';

function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

/** `decode` turns the bytes of a text file into text. */
export function openNotebook(
  name: string,
  bytes: Uint8Array,
  decode: (bytes: Uint8Array) => string,
): Notebook {
  checkUnpackedSize(bytes.length);
  if (extensionOf(name) === 'mlx')
    throw new MathError('It is a live script. Save it from MATLAB as a .m file first.');
  if (isZip(bytes)) return readMn(bytes);
  if (extensionOf(name) === 'mn' && bytes.length > 0) throw notAnArchive();
  return openNotebookText(name, decode(bytes));
}

/** For a file that is already text, or an archive with a character for each byte. A Jupyter file may have any name. */
export function openNotebookText(name: string, text: string): Notebook {
  const extension = extensionOf(name);
  if (text.startsWith('PK\x03\x04')) return readMn(Uint8Array.from(text, (byte) => byte.charCodeAt(0)));
  if (extension === 'm') return readSections(text);
  if (extension === 'mu') return notebookOf([inputOf(text.trimEnd(), 'mupad')], 'mupad');
  if (!text.trim()) throw new MathError('It is empty.');
  if (extension === 'ipynb' || /^\s*\{\s*"/.test(text)) return readIpynb(text);
  throw extension === 'mn' ? notAnArchive() : new MathError(`It is not a notebook. ${KINDS}`);
}

function notAnArchive(): MathError {
  return new MathError(
    'It is not a MuPAD notebook, which is a ZIP archive. Other programs use the ending .mn too.',
  );
}
