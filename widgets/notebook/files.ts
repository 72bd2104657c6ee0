/** Files coming in and going out. A function that cannot do its work rejects with words for the reader. */
import type { Notebook } from '../../engine/formats/notebook/model.ts';
import { WorkerClient } from '../worker/client.ts';
import type { Recorder } from './evaluation.ts';
import type { FileService, NamedBlob, Opened, OrRefusal } from './file-protocol.ts';
import url from './file-worker.ts?worker&url';

export type ExportForm = 'ipynb' | 'script' | 'page';

const client = new WorkerClient<FileService>(url);

export const record: Recorder = (result, count) => client.call('record', { result, count });

async function accepted<Answer extends object>(
  name: string,
  reply: Promise<OrRefusal<Answer>>,
): Promise<Answer> {
  const answer = await reply.catch((error: Error) => ({ refusal: `The reader failed: ${error.message}.` }));
  if ('refusal' in answer) throw new Error(`Cannot open ${name}. ${answer.refusal}`);
  return answer;
}

/** Opens the notebook among the files. The others travel with it, for its inputs to read. */
export async function openFiles(files: readonly NamedBlob[]): Promise<Opened & { readonly name: string }> {
  const notebooks = files.filter(({ name }) => /\.(ipynb|mn)$/i.test(name));
  if (notebooks.length > 1) throw new Error('Open one notebook at a time.');
  const main = notebooks[0] ?? files[0];
  const { notebook, foreign } = await accepted(main.name, client.call('open', main));
  const beside = await Promise.all(
    files
      .filter((file) => file !== main)
      .map(async (file) => [file.name, (await accepted(file.name, client.call('readText', file))).text]),
  );
  return {
    name: main.name.replace(/\.\w+$/, ''),
    notebook:
      beside.length > 0
        ? { ...notebook, files: { ...notebook.files, ...Object.fromEntries(beside) } }
        : notebook,
    foreign,
  };
}

export async function fetchFile(src: string): Promise<NamedBlob> {
  const name = nameIn(src);
  const response = await fetch(src).catch(() => undefined);
  if (response?.ok) return { name, blob: await response.blob() };
  const reason = response
    ? `Its server answered ${response.status}.`
    : 'Its server cannot be reached, or does not let this page read it.';
  throw new Error(`Cannot open ${name}. ${reason}`);
}

/** A `data:` or `blob:` address has no name of its own, but may be given one after a `#`. */
function nameIn(src: string): string {
  const isNameless = /^(data|blob):/.test(src);
  const name = (isNameless ? src.split('#')[1] : src.split(/[?#]/)[0].split('/').at(-1)) || 'Notebook';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export async function download(name: string, notebook: Notebook, form: ExportForm): Promise<void> {
  const text =
    form === 'page'
      ? (await import('./printable.ts')).printablePage(name, notebook)
      : await client.call('write', { notebook, form });
  const extension = { ipynb: 'ipynb', page: 'html', script: notebook.language === 'mupad' ? 'mu' : 'm' }[
    form
  ];
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
