/** Variables and workspaces. Names are turned into slot numbers once, when code is compiled. */
import type { Workspace } from '../api/runtime.ts';
import { logical, scalar } from '../values/create.ts';
import type { Value } from '../values/types.ts';
import type { UserFunction } from './functions.ts';
import type { Machine } from './machine.ts';

/** A value as the interpreter holds it: real double scalars and logical scalars need no array. */
export type Datum = number | boolean | Value;

export function box(datum: Datum): Value {
  if (typeof datum === 'object') return datum;
  return typeof datum === 'number' ? scalar(datum) : logical(datum);
}

export function unbox(value: Value): Datum {
  if (value.kind !== 'numeric' || value.re.length !== 1 || value.im) return value;
  if (value.type === 'double') return value.re[0];
  return value.type === 'logical' ? value.re[0] !== 0 : value;
}

/**
 * Values are immutable to anyone who can see them. An indexed assignment makes a copy that only this
 * variable can see, so later assignments may write into it, until the value is next handed out.
 */
export class Variable {
  value: Datum | undefined = undefined;
  /** Whether nothing else holds the value's storage. */
  exclusive = false;
  /** The arrays inside a cell or struct value of which the same is true. */
  exclusiveParts: WeakSet<Value> | undefined = undefined;
  isGlobal = false;

  set(value: Datum | undefined): void {
    this.value = value;
    this.exclusive = false;
  }

  /** The value, for someone who may keep it. */
  share(): Datum | undefined {
    this.exclusive = false;
    return this.value;
  }

  copy(): Variable {
    const twin = new Variable();
    twin.value = this.share();
    twin.isGlobal = this.isGlobal;
    return twin;
  }
}

/** The slot of each name that some code mentions, and the functions private to the code's file. */
export class Scope {
  readonly slots: Map<string, number>;
  readonly functions: (name: string) => UserFunction | undefined;
  /** How many `end` subscripts have been compiled so far. */
  ends = 0;
  /** The function whose body this is. */
  owner: { readonly name: string; readonly parameters: readonly string[] } | undefined = undefined;

  constructor(functions: Scope['functions'] = () => undefined, slots = new Map<string, number>()) {
    this.functions = functions;
    this.slots = slots;
  }

  slotOf(name: string): number {
    const slot = this.slots.get(name) ?? this.slots.size;
    this.slots.set(name, slot);
    return slot;
  }
}

export class Frame implements Workspace {
  readonly scope: Scope;
  readonly machine: Machine;
  readonly variables: Variable[];
  caller: Frame | undefined = undefined;
  nargin: number | undefined = undefined;
  nargout: number | undefined = undefined;
  /** The value of `end` in the subscript being evaluated. */
  end: number | undefined = undefined;

  constructor(scope: Scope, machine: Machine, variables: Variable[] = []) {
    this.scope = scope;
    this.machine = machine;
    this.variables = variables;
    this.fillSlots();
  }

  /** Makes variables for the names that were added to the scope since the frame was made. */
  fillSlots(): void {
    while (this.variables.length < this.scope.slots.size) this.variables.push(new Variable());
  }

  find(name: string): Variable | undefined {
    return this.variables[this.scope.slots.get(name) ?? -1];
  }

  get(name: string): Value | undefined {
    const datum = this.find(name)?.share();
    return datum === undefined ? undefined : box(datum);
  }

  set(name: string, value: Value): void {
    const slot = this.scope.slotOf(name);
    this.fillSlots();
    this.variables[slot].set(unbox(value));
  }

  /** A global variable keeps its value for the other workspaces that declare it. */
  delete(name: string): void {
    if (this.find(name)) this.variables[this.scope.slotOf(name)] = new Variable();
  }

  isGlobal(name: string): boolean {
    return this.find(name)?.isGlobal ?? false;
  }

  names(): string[] {
    return [...this.scope.slots.keys()].filter((name) => this.find(name)?.value !== undefined).sort();
  }
}
