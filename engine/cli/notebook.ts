/** Runs every input of a notebook in order, and saves it with the new results. */
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkUnpackedSize } from '../formats/mn/archive.ts';
import { foreignLanguage, writeIpynb } from '../formats/notebook/ipynb.ts';
import type { Notebook, Region } from '../formats/notebook/model.ts';
import { openNotebook } from '../formats/notebook/open.ts';
import type { RunResult } from '../matlab/api/output.ts';
import { savedOutputs } from '../matlab/session/saved-outputs.ts';
import { type Options, UsageError } from './arguments.ts';
import { decode, reasonFor, replaceFile } from './files.ts';
import { type Ask, Runner } from './runner.ts';

/** Whether all went well. An input that fails records its error, and the rest still run. */
export async function runNotebook(file: string, options: Options, ask: Ask): Promise<boolean> {
  const notebook = open(file, options.encoding);
  const { save, json } = options;
  if (save !== undefined) writing(save, () => accessSync(dirname(save), constants.W_OK));
  const foreign = foreignLanguage(notebook);
  if (foreign) process.stderr.write(`Warning: ${file} was written for ${foreign}. It is run as MATLAB.\n`);

  const dialect = options.dialect ?? notebook.dialect;
  const runner = await Runner.start({ ...options, dialect }, notebook.files);
  const results: RunResult[] = [];
  const regions: Region[] = [];
  let succeeded = true;
  for (const region of notebook.regions) {
    if (region.kind !== 'input') regions.push(region);
    else if (!region.source.trim()) regions.push({ ...region, outputs: [], count: undefined });
    else {
      const count = results.length + 1;
      const part = { code: region.source, language: region.language, name: `${file}, input ${count}` };
      const { result, isSound } = await runner.runPart(part, ask);
      succeeded &&= isSound;
      results.push(result);
      regions.push(save === undefined ? region : { ...region, count, outputs: savedOutputs(result, count) });
    }
  }
  if (save !== undefined)
    writing(save, () => replaceFile(save, writeIpynb({ ...notebook, dialect, regions })));
  if (json) process.stdout.write(`${JSON.stringify(joined(results))}\n`);
  // A saved notebook holds its figures.
  return (save !== undefined || (await runner.saveFigures(joined(results).outputs))) && succeeded;
}

function open(file: string, encoding: string | undefined): Notebook {
  try {
    checkUnpackedSize(statSync(file).size);
    return openNotebook(file, readFileSync(file), (bytes) => decode(bytes, encoding));
  } catch (error) {
    throw new UsageError(`Cannot open ${file}. ${reasonFor(error)}`);
  }
}

function writing(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const isLost = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UsageError(`Cannot save ${file}. ${isLost ? 'There is no such folder.' : reasonFor(error)}`);
  }
}

/** As one result, which has the first error. */
function joined(results: readonly RunResult[]): RunResult {
  return {
    text: results.map(({ text }) => text).join(''),
    outputs: results.flatMap(({ outputs }) => outputs),
    error: results.find(({ error }) => error)?.error,
  };
}
