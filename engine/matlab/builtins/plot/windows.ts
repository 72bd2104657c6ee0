/** Opening, dividing, clearing and closing figures. */
import { MathError } from '../../../number/errors.ts';
import type { Panel } from '../../../plot/figure.ts';
import { extentOf } from '../../../plot/values.ts';
import {
  asInteger,
  asReal,
  asReals,
  asText,
  type Builtin,
  builtin,
  isText,
  type Runtime,
  scalar,
  type Value,
} from '../../api/index.ts';
import { placeOf } from './axes-properties.ts';
import { handleIfAsked, onAxes } from './command.ts';
import { asRefs, handleTo, isHandle, refsIn, setProperties } from './handles.ts';
import { endFrame, showWindow } from './show.ts';
import {
  addAxes,
  axesIn,
  axesOf,
  changeAxes,
  changeGraphics,
  changePanel,
  changeWindow,
  currentAxes,
  currentWindow,
  graphics,
  removeAxes,
  selectAxes,
  selectWindow,
} from './state.ts';
import { asLabel, asProperties, splitProperties, textsOf, wordOf } from './style.ts';

type Place = NonNullable<Panel['place']>;
const WHOLE: Place = [0, 0, 1, 1];

const figure = builtin('figure', [0, Infinity], (args, runtime, nargout) => {
  const [first] = args;
  const isNamed = first !== undefined && (!isText(first) || /^\d+$/.test(asText(first)));
  const wanted = !isNamed
    ? undefined
    : isHandle(first)
      ? first.data[0].id
      : isText(first)
        ? Number(asText(first))
        : asInteger(first, runtime, "A figure's number", 1);
  const ref = { type: 'figure', id: selectWindow(runtime, wanted).number } as const;
  setProperties([ref], asProperties(args.slice(Number(isNamed))), runtime);
  return handleIfAsked(nargout, ref);
});

export function closeWindows(numbers: readonly number[], runtime: Runtime): void {
  const closing = graphics(runtime).windows.filter(({ number }) => numbers.includes(number));
  for (const window of closing.sort((a, b) => a.number - b.number)) showWindow(window, runtime);
  removeAxes(runtime, ({ window }) => numbers.includes(window));
  changeGraphics(runtime, {
    windows: graphics(runtime).windows.filter(({ number }) => !numbers.includes(number)),
  });
}

const close = builtin('close', [0, 3], ([which], runtime, nargout) => {
  const open = graphics(runtime).windows.map(({ number }) => number);
  if (which && !isText(which))
    closeWindows(
      asRefs(which, runtime)
        .filter(({ type }) => type === 'figure')
        .map(({ id }) => id),
      runtime,
    );
  else
    closeWindows(
      wordOf(which) === 'all' ? open : Number(wordOf(which)) ? [Number(wordOf(which))] : open.slice(-1),
      runtime,
    );
  return nargout > 0 ? scalar(1) : undefined;
});

function clearWindow(number: number, runtime: Runtime): void {
  removeAxes(runtime, ({ window }) => window === number);
  changeWindow(runtime, number, { title: undefined, tiles: undefined });
}

const clf = builtin('clf', [0, 2], ([which], runtime, nargout) => {
  const [named] = which && !isText(which) ? asRefs(which, runtime) : [];
  const id = named?.id ?? currentWindow(runtime).number;
  clearWindow(id, runtime);
  return handleIfAsked(nargout, { type: 'figure', id });
});

/** The smallest rectangle that holds the cells, which count from 0 along the rows. */
function placeOfCells(rows: number, columns: number, cells: readonly number[]): Place {
  if (cells.length === 0 || cells.some((cell) => !(cell >= 0 && cell < rows * columns))) {
    throw new MathError(`A ${rows}-by-${columns} grid of plots has the places 1 to ${rows * columns}.`);
  }
  const [left, right] = extentOf(cells.map((cell) => Math.floor(cell) % columns)) ?? [0, 0];
  const [top, bottom] = extentOf(cells.map((cell) => Math.floor(cell / columns))) ?? [0, 0];
  return [left / columns, top / rows, (right - left + 1) / columns, (bottom - top + 1) / rows];
}

/** The axes at that place, or new ones, which replace any that they overlap. */
function axesAt(place: Place, runtime: Runtime, replaces = true): number {
  const all = axesIn(runtime, currentWindow(runtime).number).filter(({ isOverlay }) => !isOverlay);
  const same = all.find(({ panel }) =>
    (panel.place ?? WHOLE).every((part, k) => Math.abs(part - place[k]) < 1e-9),
  );
  if (same) return selectAxes(runtime, same.id);
  const overlaps = (other: Place) =>
    [0, 1].every(
      (k) => Math.min(place[k] + place[k + 2], other[k] + other[k + 2]) - Math.max(place[k], other[k]) > 1e-6,
    );
  removeAxes(runtime, (axes) => replaces && all.includes(axes) && overlaps(axes.panel.place ?? WHOLE));
  return addAxes(runtime, { place });
}

const subplot = builtin('subplot', [1, Infinity], (args, runtime, nargout) => {
  const result = (id: number) => handleIfAsked(nargout, { type: 'axes', id });
  if (isHandle(args[0])) return result(selectAxes(runtime, args[0].data[0].id));
  if (wordOf(args[0]) === 'position' && args[1])
    return result(axesAt(placeOf(args[1], runtime) ?? WHOLE, runtime, false));
  const isPacked = args.length < 3 || isText(args[1]);
  const given = isPacked
    ? [...textsOf(args[0], runtime).join('').replace(/\D/g, '')].map((digit) => scalar(Number(digit)))
    : args;
  if (given.length < 3)
    throw new MathError('subplot takes the rows, the columns and a place, as in subplot(2, 1, 1).');
  const [rows, columns] = given.slice(0, 2).map((arg) => asInteger(arg, runtime, 'The size of the grid', 1));
  return result(
    axesAt(
      placeOfCells(
        rows,
        columns,
        Array.from(asReals(given[2], runtime), (cell) => cell - 1),
      ),
      runtime,
    ),
  );
});

const tiledlayout = builtin('tiledlayout', [0, Infinity], (all, runtime, nargout) => {
  const args = all.filter((arg) => !isHandle(arg));
  const { number } = currentWindow(runtime);
  const [rows, columns] =
    args.length < 2 || isText(args[0])
      ? [0, 0]
      : args.slice(0, 2).map((arg) => asInteger(arg, runtime, 'The size of the grid', 1));
  clearWindow(number, runtime);
  changeWindow(runtime, number, { tiles: { rows, columns, taken: [] } });
  return handleIfAsked(nargout, { type: 'ornament', id: number, part: 'tiledlayout' });
});

/** Adds axes to a layout that flows, and shares the window out afresh. */
function nextFlowingTile(number: number, runtime: Runtime): number {
  const id = addAxes(runtime);
  const all = axesIn(runtime, number).filter(({ isOverlay }) => !isOverlay);
  const rows = Math.ceil(Math.sqrt(all.length));
  for (const [k, axes] of all.entries())
    changePanel(runtime, axes.id, { place: placeOfCells(rows, Math.ceil(all.length / rows), [k]) });
  return id;
}

function nextTile(args: readonly Value[], runtime: Runtime): number {
  const { number, tiles } = currentWindow(runtime);
  const lists = args.filter((arg) => arg.kind === 'numeric').map((arg) => asReals(arg, runtime));
  const wanted = lists.find(({ length }) => length === 1)?.[0];
  if (!tiles?.rows) {
    const existing = wanted && axesIn(runtime, number)[wanted - 1];
    return existing ? selectAxes(runtime, existing.id) : nextFlowingTile(number, runtime);
  }
  const { rows, columns, taken } = tiles;
  const [down, across] = lists.find(({ length }) => length === 2) ?? [1, 1];
  let first = wanted ? wanted - 1 : 0;
  while (!wanted && taken.includes(first)) first++;
  const cells = Array.from(
    { length: Math.min(down * across, rows * columns) },
    (_, k) => first + Math.floor(k / across) * columns + (k % across),
  );
  changeWindow(runtime, number, { tiles: { ...tiles, taken: [...taken, ...cells] } });
  return axesAt(placeOfCells(rows, columns, cells), runtime);
}

function newAxes(name: string, kind: Panel['kind']): Builtin {
  return builtin(name, [0, Infinity], (args, runtime, nargout) => {
    const [first] = refsIn(args[0]);
    if (first?.type === 'figure') selectWindow(runtime, first.id);
    const ref = {
      type: 'axes',
      id: first?.type === 'axes' ? selectAxes(runtime, first.id) : addAxes(runtime, { kind }),
    } as const;
    setProperties([ref], asProperties(args.slice(first ? 1 : 0)), runtime);
    return handleIfAsked(nargout, ref);
  });
}

export function setHeading(args: readonly Value[], runtime: Runtime, nargout: number): Value | undefined {
  const { positional, properties } = splitProperties(
    args.filter((arg) => !isHandle(arg)),
    1,
  );
  const { number } = currentWindow(runtime);
  changeWindow(runtime, number, {
    title: asLabel(
      positional
        .slice(0, 1)
        .flatMap((text) => textsOf(text, runtime))
        .join(' '),
      properties.get('interpreter'),
    ),
  });
  return handleIfAsked(nargout, { type: 'ornament', id: number, part: 'text' });
}

const BRIEFEST_FRAME = 0.04;

const pause = builtin('pause', [0, 1], ([time], runtime) => {
  if (isText(time) && Number.isNaN(Number(asText(time)))) return;
  const seconds = !time ? 1.5 : isText(time) ? Number(asText(time)) : asReal(time, runtime, 'The time');
  endFrame(runtime, Math.min(3, Math.max(BRIEFEST_FRAME, seconds || 0)));
});

export const windows: readonly Builtin[] = [
  figure,
  close,
  clf,
  subplot,
  tiledlayout,
  builtin('nexttile', [0, 3], (args, runtime, nargout) =>
    handleIfAsked(nargout, { type: 'axes', id: nextTile(args, runtime) }),
  ),
  newAxes('axes', 'plane'),
  newAxes('polaraxes', 'polar'),
  onAxes('cla', 0, ({ args, runtime, axes }) => {
    const { place } = axesOf(runtime, axes).panel;
    const reset = args.length > 0 && {
      panel: { kind: 'plane' as const, place },
      holds: false,
      side: undefined,
    };
    changeAxes(runtime, axes, { items: [], colorsUsed: 0, ...reset });
  }),
  builtin('gca', [0, 1], (_, runtime) => handleTo({ type: 'axes', id: currentAxes(runtime) })),
  builtin('gcf', 0, (_, runtime) => handleTo({ type: 'figure', id: currentWindow(runtime).number })),
  builtin('groot', 0, () => handleTo({ type: 'root', id: 0 })),
  builtin('sgtitle', [1, Infinity], setHeading),
  builtin('suptitle', [1, Infinity], setHeading),
  pause,
  builtin('drawnow', [0, 2], (_, runtime) => void endFrame(runtime, BRIEFEST_FRAME)),
];
