/** Builtins on handles, and the commands about windows that are accepted and change no picture. */
import {
  asInteger,
  asText,
  type Builtin,
  builtin,
  checkedCount,
  equalValues,
  guarded,
  logical,
  logicals,
  type Runtime,
  type Value,
} from '../../api/index.ts';
import { handleIfAsked } from './command.ts';
import {
  asRefs,
  childrenOf,
  exists,
  getProperty,
  handleTo,
  isHandle,
  PLACEHOLDER,
  type Ref,
  setProperties,
} from './handles.ts';
import { axesOf, changeAxes, changePanel, removeAxes } from './state.ts';
import { asProperties, wordOf } from './style.ts';
import { closeWindows } from './windows.ts';

const set = builtin('set', [1, Infinity], ([handles, ...args], runtime) => {
  const refs = asRefs(handles, runtime);
  const [names, table] = args;
  if (names?.kind === 'struct')
    setProperties(
      refs,
      new Map([...(names.items[0] ?? [])].map(([name, value]) => [name.toLowerCase(), value])),
      runtime,
    );
  else if (names?.kind === 'cell' && table?.kind === 'cell') {
    const [rows] = table.dims;
    for (const [k, ref] of refs.entries())
      setProperties(
        [ref],
        new Map(names.items.map((name, column) => [wordOf(name), table.items[column * rows + (k % rows)]])),
        runtime,
      );
  } else setProperties(refs, asProperties(args), runtime);
});

function remove({ type, id, part }: Ref, runtime: Runtime): void {
  if (type === 'figure') closeWindows([id], runtime);
  if (type === 'axes') removeAxes(runtime, (axes) => axes.id === id);
  if (type === 'legend') changePanel(runtime, id, { legend: undefined });
  if (type === 'item')
    changeAxes(runtime, id, { items: axesOf(runtime, id).items.filter((item) => item.id !== part) });
}

function withDescendants(ref: Ref, runtime: Runtime): Ref[] {
  return [ref, ...childrenOf(ref, runtime).flatMap((child) => withDescendants(child, runtime))];
}

function finder(name: string): Builtin {
  return builtin(name, [0, Infinity], (args, runtime) => {
    const hasRoot = args.length % 2 === 1;
    const wanted = [...asProperties(args.slice(Number(hasRoot)))].filter(
      ([property]) => !property.startsWith('-'),
    );
    const all = (hasRoot ? asRefs(args[0], runtime) : [{ type: 'root', id: 0 } as const]).flatMap((ref) =>
      withDescendants(ref, runtime),
    );
    const matches = (found: Value, value: Value) =>
      equalValues(found, value, runtime) ||
      (wordOf(value) !== '' && value.kind !== 'numeric' && wordOf(found) === wordOf(value));
    return handleTo(
      ...all.filter((ref) =>
        wanted.every(([property, value]) => matches(getProperty([ref], property, runtime), value)),
      ),
    );
  });
}

function test(name: string): Builtin {
  return builtin(name, [1, 2], ([value], runtime) => {
    if (!isHandle(value) && value.kind !== 'numeric') return logical(false);
    const refs = asRefs(value, runtime);
    return logicals([refs.length, 1], (k) => exists(refs[k], runtime));
  });
}

const WINDOW_DRESSING =
  `box pbaspect light camlight lighting lightangle material hidden rotate3d zoom pan brush datacursormode
  camproj camzoom camorbit campos camup camva camtarget xtickangle ytickangle ztickangle xtickformat ytickformat ztickformat
  rticks thetaticks thetalim rticklabels thetaticklabels colororder fontsize fontname uistack refresh orient axtoolbar
  whitebg brighten getframe movie waitbar uicontrol datatip newplot`.split(/\s+/);

export const objects: readonly Builtin[] = [
  set,
  builtin('get', 2, ([handles, name], runtime) =>
    getProperty(asRefs(handles, runtime), asText(name, 'The name of a property'), runtime),
  ),
  ...guarded(
    ([value]) => isHandle(value) || value.kind === 'numeric',
    [
      builtin('delete', 1, ([handles], runtime) => {
        for (const ref of asRefs(handles, runtime)) if (exists(ref, runtime)) remove(ref, runtime);
      }),
    ],
  ),
  finder('findobj'),
  finder('findall'),
  test('ishandle'),
  test('isgraphics'),
  test('isvalid'),
  builtin('gobjects', [0, 2], (args, runtime) => {
    const length = checkedCount([1, ...args.map((arg) => asInteger(arg, runtime, 'The size', 0))]);
    return handleTo(...Array.from({ length: Math.min(length, 10_000) }, () => PLACEHOLDER));
  }),
  ...WINDOW_DRESSING.map((name) =>
    builtin(name, [0, Infinity], (_, __, nargout) =>
      handleIfAsked(nargout, { type: 'ornament', id: 0, part: name }),
    ),
  ),
];
