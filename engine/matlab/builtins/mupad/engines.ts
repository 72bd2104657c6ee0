/** The MuPAD engines of a session: its own, which shares its assumptions, and one for each notebook. */

import { DEFAULT_DIGITS, type Expr, isCall, truth } from '../../../expr/index.ts';
import { createMachine } from '../../../mupad/index.ts';
import type { Machine } from '../../../mupad/interpreter/machine.ts';
import { EMPTY_WORKSPACE, type Host, type Workspace } from '../../../mupad/interpreter/workspace.ts';
import { matrixIn } from '../../../mupad/library/arithmetic.ts';
import { SyntaxFault } from '../../../mupad/syntax/tokens.ts';
import { listOf, matrixOf } from '../../../mupad/values/containers.ts';
import { plain } from '../../../mupad/values/series.ts';
import { LimitError, MathError } from '../../../number/errors.ts';
import {
  asText,
  chars,
  EMPTY,
  isScalar,
  isText,
  PlacedError,
  type Results,
  type Runtime,
  rowsOf,
  type StateSlot,
  type SymArray,
  scalar,
  symMatrix,
  symRow,
  symScalar,
  syms,
  toSym,
  type Value,
} from '../../api/index.ts';

const WORKSPACES: StateSlot<ReadonlyMap<number, Workspace>> = { initial: new Map() };

/** The number of the session's own engine. Notebooks count from 1. */
export const OWN_ENGINE = 0;
/** A notebook shows ten digits, and works with enough more that all ten are usually right. */
const NOTEBOOK_DIGITS = { defaultDigits: EMPTY_WORKSPACE.digits, guardDigits: 9 };

export function newEngine(runtime: Runtime): number {
  const engines = runtime.readState(WORKSPACES);
  const id = Math.max(OWN_ENGINE, ...engines.keys()) + 1;
  runtime.writeState(WORKSPACES, new Map(engines).set(id, EMPTY_WORKSPACE));
  return id;
}

function hostOf(runtime: Runtime, isCalled: boolean): Host {
  return {
    ...(isCalled ? { defaultDigits: DEFAULT_DIGITS, guardDigits: 0 } : NOTEBOOK_DIGITS),
    context: runtime.context,
    show: (text, latex) => runtime.emit({ kind: 'value', name: '', text, ...(latex && { latex }) }),
    print: (text) => runtime.print(text),
    draw: (figure) => runtime.emit({ kind: 'figure', figure }),
    readFile: (name) => runtime.readFile(name),
    writeFile: (name, text) => runtime.writeFile(name, text),
    random: () => runtime.random(),
  };
}

/** Runs an action on an engine, and keeps its effects even if it fails. Called from MATLAB, DIGITS is `digits`. */
export function withEngine<Result>(
  id: number,
  runtime: Runtime,
  action: (machine: Machine) => Result,
  isCalled = id === OWN_ENGINE,
): Result {
  const stored = runtime.readState(WORKSPACES).get(id) ?? EMPTY_WORKSPACE;
  const shared = ({ assumptions, digits }: Pick<Workspace, 'assumptions' | 'digits'>) =>
    id !== OWN_ENGINE ? {} : isCalled ? { assumptions, digits } : { assumptions };
  const machine = createMachine({ ...stored, ...shared(runtime.context) }, hostOf(runtime, isCalled));
  try {
    return action(machine);
  } finally {
    const { workspace } = machine;
    runtime.updateContext(shared(workspace));
    const kept = isCalled ? { ...workspace, digits: stored.digits } : workspace;
    runtime.writeState(WORKSPACES, new Map(runtime.readState(WORKSPACES)).set(id, kept));
  }
}

/** `session.run(code, { language: 'mupad' })`. */
export function runLanguage(text: string, runtime: Runtime): void {
  const run = (machine: Machine) => {
    try {
      machine.run({ text }, { shows: true });
    } catch (error) {
      if (error instanceof SyntaxFault) machine.note(error.place);
      const { inFile, ...place } = machine.whereabouts;
      throw error instanceof MathError || error instanceof LimitError
        ? new PlacedError(error.message + inFile, place)
        : error;
    }
  };
  withEngine(OWN_ENGINE, runtime, run, false);
}

/** A list, set or sequence becomes a row. */
export function fromMupad(value: Expr): SymArray {
  const e = plain(value);
  if (isCall(e, 'matrix') || isCall(e, 'array')) return symMatrix(matrixIn(e));
  if (!isCall(e, 'list') && !isCall(e, 'set') && !isCall(e, '_exprseq')) return symScalar(e);
  return e.args.length > 0 ? symRow(e.args) : syms([0, 0], []);
}

/** Text is read as MuPAD code, a cell array becomes a list, and any other array a matrix. */
export function toMupad(value: Value, machine: Machine, runtime: Runtime): Expr {
  if (isText(value)) return machine.run({ text: asText(value) });
  if (value.kind === 'cell') return listOf(value.items.map((item) => toMupad(item, machine, runtime)));
  if (value.kind === 'numeric' && value.type === 'logical' && isScalar(value))
    return truth(value.re[0] !== 0);
  const { dims, items } = toSym(value, runtime);
  return items.length === 1 ? items[0] : items.length === 0 ? listOf([]) : matrixOf(rowsOf(dims, items));
}

/** With a second output, an error becomes a message and a status of 1. */
export function withStatus(runtime: Runtime, nargout: number, action: () => Value | undefined): Results {
  if (nargout < 2) return action();
  let result: Value = EMPTY;
  const error = runtime.attempt(() => {
    result = action() ?? EMPTY;
  });
  return error ? [chars(error.message), scalar(1)] : [result, scalar(0)];
}
