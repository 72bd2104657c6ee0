/** The files that `fopen` has opened, by number. Numbers 1 and 2 are the command window. */
import { MathError } from '../../../number/errors.ts';
import type { Runtime, StateSlot } from '../../api/index.ts';

export interface OpenFile {
  readonly name: string;
  readonly isWritable: boolean;
  /** How many characters have been read. */
  readonly position: number;
}

export const OPEN_FILES: StateSlot<ReadonlyMap<number, OpenFile>> = { initial: new Map() };

export function openFile(id: number, runtime: Runtime): OpenFile {
  const file = runtime.readState(OPEN_FILES).get(id);
  if (!file) throw new MathError(`${id} is not the number of an open file. Use fopen to get one.`);
  return file;
}

export function writeToFile(id: number, text: string, runtime: Runtime): void {
  if (id === 1 || id === 2) {
    runtime.print(text);
    return;
  }
  const { name, isWritable } = openFile(id, runtime);
  if (!isWritable) throw new MathError(`'${name}' was opened for reading only.`);
  runtime.writeFile(name, (runtime.readFile(name) ?? '') + text);
}
