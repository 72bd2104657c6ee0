import { type Assumptions, DEFAULT_DIGITS, NO_ASSUMPTIONS } from '../../expr/index.ts';
import type { StateSlot } from '../api/runtime.ts';
import { Scope, type Variable } from './frame.ts';
import type { UserFunction } from './functions.ts';
import { Random } from './random.ts';

/** All that lasts from one run to the next. */
export interface State {
  readonly scope: Scope;
  readonly variables: Variable[];
  /** Global variables by name, and persistent ones by function and name. */
  readonly lasting: Map<string, Variable>;
  /** The functions that code run so far has defined. */
  readonly functions: Map<string, UserFunction>;
  readonly slots: Map<StateSlot<unknown>, unknown>;
  readonly writtenFiles: Map<string, string>;
  settings: { readonly digits: number; readonly assumptions: Assumptions };
  random: Random;
}

export function initialState(): State {
  return {
    scope: new Scope(),
    variables: [],
    lasting: new Map(),
    functions: new Map(),
    slots: new Map(),
    writtenFiles: new Map(),
    settings: { digits: DEFAULT_DIGITS, assumptions: NO_ASSUMPTIONS },
    random: new Random(),
  };
}

/** The values themselves are shared, so this costs only as much as the number of names. */
export function copyState(state: State): State {
  const twins = new Map(
    [...state.lasting.values(), ...state.variables].map((variable) => [variable, variable.copy()]),
  );
  const twinOf = (variable: Variable) => twins.get(variable) ?? variable;
  return {
    scope: new Scope(state.scope.functions, new Map(state.scope.slots)),
    variables: state.variables.map(twinOf),
    lasting: new Map([...state.lasting].map(([name, variable]) => [name, twinOf(variable)])),
    functions: new Map(state.functions),
    slots: new Map(state.slots),
    writtenFiles: new Map(state.writtenFiles),
    settings: state.settings,
    random: state.random.copy(),
  };
}
