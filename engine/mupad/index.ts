/**
 * The MuPAD language. `syntax/` parses it, `values/` adds its kinds of value to the engine's expressions,
 * `interpreter/` runs it, and `library/` adapts the engine's algorithms to its names. The reader of formulas
 * beside this file stands alone, so that `sym` does not load all of this.
 */
import { Machine } from './interpreter/machine.ts';
import type { Host, Workspace } from './interpreter/workspace.ts';
import { LIBRARY } from './library/index.ts';

export type { Host, Workspace } from './interpreter/workspace.ts';
export type { Machine };

export function createMachine(workspace: Workspace, host: Host): Machine {
  return new Machine(workspace, host, LIBRARY);
}
