/**
 * containers.Map. A map is a handle, so its entries live in the session's state, where each change makes
 * a new version. Versions share one log of changes, so adding a key does not copy the others.
 */
import { MathError } from '../../../number/errors.ts';
import {
  asArray,
  asReal,
  asText,
  type Builtin,
  builtin,
  cellRow,
  chars,
  countOf,
  elementAt,
  guarded,
  isText,
  logical,
  logicals,
  type ObjectClass,
  type ObjectValue,
  object,
  type Runtime,
  type StateSlot,
  scalar,
  splitOptions,
  type Value,
} from '../../api/index.ts';

type Key = string | number;

/** The first `length` changes in `log`. Entries beyond them belong to another version, and are never altered. */
interface Version {
  readonly log: { readonly changes: [Key, Value | undefined][]; readonly latest: Map<Key, Value> };
  readonly length: number;
}

type Handle = StateSlot<Version>;

function versionOf(changes: [Key, Value | undefined][]): Version {
  const latest = new Map<Key, Value>();
  for (const [key, value] of changes)
    if (value) latest.set(key, value);
    else latest.delete(key);
  return { log: { changes, latest }, length: changes.length };
}

/** The map's version in this session, with a log of its own if another session has added to the shared one. */
function current(map: Value, runtime: Runtime): Version {
  const handle = (map as ObjectValue<Handle>).data;
  const version = runtime.readState(handle);
  if (version.length === version.log.changes.length) return version;
  const own = versionOf(version.log.changes.slice(0, version.length));
  runtime.writeState(handle, own);
  return own;
}

function change(map: Value, key: Key, value: Value | undefined, runtime: Runtime): Value {
  const { log } = current(map, runtime);
  if (value) log.latest.set(key, value);
  else log.latest.delete(key);
  runtime.writeState((map as ObjectValue<Handle>).data, { log, length: log.changes.push([key, value]) });
  return map;
}

function asKey(value: Value, runtime: Runtime): Key {
  return isText(value) ? asText(value) : asReal(value, runtime, 'A key');
}

function entries(map: Value, runtime: Runtime): [Key, Value][] {
  return [...current(map, runtime).log.latest].sort(([a], [b]) => (a < b ? -1 : 1));
}

function lookUp(map: Value, key: Value, runtime: Runtime): Value {
  const found = current(map, runtime).log.latest.get(asKey(key, runtime));
  if (!found) throw new MathError(`The key ${asKey(key, runtime)} is not in this map.`);
  return found;
}

const sizeOf = (map: Value, runtime: Runtime) => scalar(current(map, runtime).log.latest.size);

/** A method read as a field, to be called by the parentheses after it. */
function boundMethod(name: string, self: Value): Value {
  return {
    kind: 'function',
    form: 'named',
    body: name,
    parameters: [],
    invoke: (args, runtime, nargout) => runtime.call(name, [self, ...args], nargout),
  };
}

const MAP: ObjectClass = {
  name: 'containers.Map',
  display: (self, runtime) => `  Map with ${current(self, runtime).log.latest.size} entries`,
  getField(self, field, runtime) {
    if (field === 'Count' || field === 'length') return sizeOf(self, runtime);
    if (field === 'keys' || field === 'values') return runtime.apply(field, self);
    return field === 'isKey' || field === 'remove' ? boundMethod(field, self) : undefined;
  },
  index: (self, args, runtime) => lookUp(self, onlyKey(args), runtime),
  assign: (self, args, value, runtime) => change(self, asKey(onlyKey(args), runtime), value, runtime),
};

function onlyKey(args: readonly Value[]): Value {
  if (args.length !== 1) throw new MathError('A map is indexed by one key.');
  return args[0];
}

function listOf(value: Value): readonly Value[] {
  if (value.kind === 'cell') return value.items;
  const array = asArray(value);
  return isText(value) ? [value] : Array.from({ length: countOf(array.dims) }, (_, k) => elementAt(array, k));
}

function createMap(args: readonly Value[], runtime: Runtime): Value[] {
  const [keys, values] = splitOptions(args, ['KeyType', 'ValueType', 'UniformValues'], 0).positional;
  const names = keys ? listOf(keys).map((key) => asKey(key, runtime)) : [];
  const contents = !values ? [] : names.length === 1 && values.kind !== 'cell' ? [values] : listOf(values);
  if (names.length !== contents.length) throw new MathError('A map needs as many values as keys.');
  return [object<Handle>(MAP, { initial: versionOf(names.map((key, k) => [key, contents[k]])) })];
}

export const mapFunctions: readonly Builtin[] = [
  builtin('containers.Map', [0, 6], createMap),
  ...guarded(
    ([value]) => value.kind === 'object' && value.type === MAP,
    [
      builtin('keys', 1, ([map], runtime) =>
        cellRow(entries(map, runtime).map(([key]) => (typeof key === 'string' ? chars(key) : scalar(key)))),
      ),
      builtin('values', [1, 2], ([map, keys], runtime) =>
        cellRow(
          keys
            ? listOf(keys).map((key) => lookUp(map, key, runtime))
            : entries(map, runtime).map(([, value]) => value),
        ),
      ),
      builtin('isKey', 2, ([map, keys], runtime) => {
        const has = (key: Value) => current(map, runtime).log.latest.has(asKey(key, runtime));
        return keys.kind === 'cell' ? logicals(keys.dims, (k) => has(keys.items[k])) : logical(has(keys));
      }),
      builtin('remove', 2, ([map, keys], runtime, nargout) => {
        for (const key of listOf(keys)) {
          lookUp(map, key, runtime);
          change(map, asKey(key, runtime), undefined, runtime);
        }
        return nargout > 0 ? map : undefined;
      }),
      builtin('length', 1, ([map], runtime) => sizeOf(map, runtime), { borrows: true }),
      builtin('isempty', 1, ([map], runtime) => logical(current(map, runtime).log.latest.size === 0), {
        borrows: true,
      }),
    ],
  ),
];
