/**
 * Notebooks as MATLAB sees them: a handle to an engine of its own. A run that opens or changes one ends by
 * showing it, as a `tool` output whose address holds the whole notebook.
 */

import { writeIpynb } from '../../../formats/notebook/ipynb.ts';
import type { Notebook } from '../../../formats/notebook/model.ts';
import { openNotebookText } from '../../../formats/notebook/open.ts';
import { inputOf, notebookOf } from '../../../formats/notebook/parts.ts';
import { assignName } from '../../../mupad/interpreter/assign.ts';
import { valueOfName } from '../../../mupad/interpreter/evaluate.ts';
import { NOTHING } from '../../../mupad/values/containers.ts';
import { MathError } from '../../../number/errors.ts';
import { toText } from '../../../print/index.ts';
import {
  asBoolean,
  asText,
  builtin,
  type Pack,
  type Run,
  type Runtime,
  type StateSlot,
  splitOptions,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { isName } from '../symbolic/arguments.ts';
import { fromMupad, newEngine, OWN_ENGINE, toMupad, withEngine } from './engines.ts';
import { handleOf } from './handle.ts';

interface Opened {
  readonly name: string;
  readonly notebook: Notebook;
  /** The code of the assignments that setVar has made, by name. */
  readonly given: ReadonlyMap<string, string>;
  readonly isShown: boolean;
}

const NOTEBOOKS: StateSlot<ReadonlyMap<number, Opened>> = { initial: new Map() };
const TAG = 'sym-notebook';

function keep(id: number, opened: Opened, runtime: Runtime): void {
  runtime.writeState(NOTEBOOKS, new Map(runtime.readState(NOTEBOOKS)).set(id, opened));
}

function readNotebook(name: string, runtime: Runtime): Notebook {
  const text = runtime.readFile(name);
  if (text === undefined) throw new MathError(`The file ${name} was not found.`);
  try {
    return openNotebookText(name, text);
  } catch (error) {
    throw error instanceof MathError ? new MathError(`Cannot open ${name}. ${error.message}`) : error;
  }
}

/** A name without an ending is given the usual one. */
function opener(ending: string): Run {
  return ([file], runtime, nargout) => {
    const written = file && asText(file, 'The name of the file');
    const name = written === undefined || /\.\w+$/.test(written) ? written : written + ending;
    const notebook =
      name === undefined ? notebookOf([inputOf('', 'mupad')], 'mupad') : readNotebook(name, runtime);
    const id = newEngine(runtime);
    keep(
      id,
      {
        name: name?.replace(/^.*[\\/]|\.\w+$/g, '') ?? `Notebook ${id}`,
        notebook,
        given: new Map(),
        isShown: false,
      },
      runtime,
    );
    return nargout > 0 ? handleOf(id) : undefined;
  };
}

function notebookIn(value: Value, runtime: Runtime): [id: number, opened: Opened] {
  const id =
    value.kind === 'object' && value.type.name === 'mupad' ? (value.data as { id: number }).id : OWN_ENGINE;
  const opened = runtime.readState(NOTEBOOKS).get(id);
  if (!opened) throw wrongArgument('The first argument', 'a notebook from mupad or openmn', value);
  return [id, opened];
}

function assignVariable(
  [handle, ...rest]: readonly Value[],
  written: string | undefined,
  runtime: Runtime,
): undefined {
  const [id, opened] = notebookIn(handle, runtime);
  const name = rest.length === 2 ? asText(rest[0], 'The name') : written;
  if (!name || !isName(name))
    throw new MathError("setVar needs a name for the value, as in setVar(nb, 'y', x + 1).");
  withEngine(id, runtime, (machine) => {
    const value = toMupad(rest[rest.length - 1], machine, runtime);
    assignName(name, value, machine);
    const code = `${name} := ${toText(value, { notation: 'mupad' })}:`;
    keep(id, { ...opened, given: new Map(opened.given).set(name, code), isShown: false }, runtime);
  });
}

const setVar = builtin('setVar', [2, 3], (args, runtime) => assignVariable(args, undefined, runtime), {
  runUnevaluated: (args, runtime) =>
    assignVariable(
      args.map((arg) => arg.evaluate(1)[0]),
      args[1].text,
      runtime,
    ),
});

const getVar = builtin('getVar', 2, ([handle, given], runtime) => {
  const name = asText(given, 'The name');
  const [id] = notebookIn(handle, runtime);
  return fromMupad(
    withEngine(id, runtime, (machine) => (machine.values.has(name) ? valueOfName(name, machine) : NOTHING)),
  );
});

const evaluateNotebook = builtin('evaluateMuPADNotebook', [1, 3], (args, runtime) => {
  const { positional, options } = splitOptions(args, ['IgnoreErrors']);
  const [id, { notebook }] = notebookIn(positional[0], runtime);
  const goesOn =
    options.IgnoreErrors && asBoolean(options.IgnoreErrors, runtime, "The option 'IgnoreErrors'");
  const inputs = notebook.regions.filter((region) => region.kind === 'input' && region.language === 'mupad');
  for (const [k, { source }] of inputs.entries()) {
    const error = runtime.attempt(() => withEngine(id, runtime, (machine) => machine.run({ text: source })));
    if (error && !goesOn) throw new MathError(`Input ${k + 1} of the notebook failed. ${error.message}`);
  }
});

/** The values from MATLAB come first, as an input for the reader to evaluate. */
function addressOf({ name, notebook, given }: Opened): string {
  const values =
    given.size > 0 ? [{ ...inputOf([...given.values()].join('\n'), 'mupad'), id: 'from-matlab' }] : [];
  const text = writeIpynb({ ...notebook, regions: [...values, ...notebook.regions] });
  return `data:application/json,${encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'))}#${encodeURIComponent(name)}.ipynb`;
}

export const pack: Pack = {
  builtins: [
    builtin('mupad', [0, 1], opener('.mn')),
    builtin('openmn', 1, opener('.mn')),
    builtin('openmu', 1, opener('.mu')),
    builtin('mupadwelcome', 0, (_, runtime) => {
      runtime.emit({ kind: 'tool', tag: TAG, attributes: {} });
    }),
    setVar,
    getVar,
    evaluateNotebook,
  ],
  finishRun(runtime) {
    for (const [id, opened] of runtime.readState(NOTEBOOKS)) {
      if (opened.isShown) continue;
      runtime.emit({ kind: 'tool', tag: TAG, attributes: { src: addressOf(opened) } });
      keep(id, { ...opened, isShown: true }, runtime);
    }
  },
};
