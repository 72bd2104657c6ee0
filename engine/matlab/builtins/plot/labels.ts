/** Titles, legends and other writing on a plot. */
import { MathError } from '../../../number/errors.ts';
import { valueAt } from '../../../plot/draw/scale.ts';
import type { Note, Series } from '../../../plot/figure.ts';
import {
  asReals,
  asText,
  type Builtin,
  builtin,
  cellColumn,
  chars,
  isText,
  type Runtime,
} from '../../api/index.ts';
import { scaleOf } from './axes-properties.ts';
import { type Call, draw, handleIfAsked, onAxes } from './command.ts';
import { isHandle, refsIn, setProperties } from './handles.ts';
import { addAxes, axesIn, axesOf, changeAxes, changePanel, currentWindow } from './state.ts';
import { asLabel, asProperties, lineSpecOf, splitProperties, textsOf, wordOf } from './style.ts';
import { setHeading } from './windows.ts';

function labeller(name: string, part: string): Builtin {
  const onPanel = onAxes(name, 1, ({ args, runtime, axes, nargout }) => {
    const count = args.length % 2 === 0 ? 2 : 1;
    const above = name === 'subtitle' ? [chars(axesOf(runtime, axes).panel.title ?? '')] : [];
    const lines = cellColumn([...above, ...args.slice(0, count)]);
    const ref = { type: 'label', id: axes, part } as const;
    setProperties([ref], new Map([...asProperties(args.slice(count)), ['string', lines]]), runtime);
    return handleIfAsked(nargout, ref);
  });
  return builtin(name, [1, Infinity], (args, runtime, nargout) => {
    const [owner] = refsIn(args[0]);
    if (!owner || owner.type === 'axes') return onPanel.run(args, runtime, nargout);
    return owner.part === 'tiledlayout' && name === 'title'
      ? setHeading(args, runtime, nargout)
      : handleIfAsked(nargout, { ...owner, type: 'ornament' });
  });
}

const LEGEND_OPTION =
  /^(location|orientation|interpreter|font(size|name|weight|angle)|numcolumns|box|(text|edge)?color|autoupdate|position|units|linewidth)$/;

const legend = onAxes('legend', 0, ({ args, runtime, axes, nargout }) => {
  const ref = { type: 'legend', id: axes } as const;
  const found = args.findIndex(
    (arg, k) => k + 1 < args.length && (args.length - k) % 2 === 0 && LEGEND_OPTION.test(wordOf(arg)),
  );
  const start = found < 0 ? args.length : found;
  const properties = asProperties(args.slice(start));
  const word = args.length === 1 && isText(args[0]) ? wordOf(args[0]) : '';
  if (/^(off|hide|boxo(n|ff))$/.test(word))
    return void (word.startsWith('box') || changePanel(runtime, axes, { legend: undefined }));
  const given = word === 'show' ? [] : args.slice(0, start);
  const texts = given
    .filter((arg) => !isHandle(arg) && arg.kind !== 'numeric')
    .flatMap((arg) => textsOf(arg, runtime));
  const { items, panel } = axesOf(runtime, axes);
  const chosen = given.flatMap(refsIn).map(({ part }) => part);
  const listed =
    chosen.length > 0
      ? chosen
      : items.filter(({ isPart, series }) => !isPart && series.kind !== 'note').map(({ id }) => id);
  const named = items.map((item) => {
    const position = listed.indexOf(item.id);
    const usual = item.series.name ?? item.caption ?? `data${position + 1}`;
    const name =
      position < 0
        ? ''
        : texts.length > 0
          ? asLabel(texts[position] ?? '', properties.get('interpreter'))
          : usual;
    return { ...item, series: { ...item.series, name: name || undefined } };
  });
  changeAxes(runtime, axes, { items: named, panel: { ...panel, legend: panel.legend ?? 'best' } });
  setProperties([ref], properties, runtime);
  return handleIfAsked(nargout, ref);
});

/** A point given as parts of the axes' lengths. */
function pointWithin({ runtime, axes }: Call, parts: readonly number[]): Note['at'] {
  const [x, y] = (['x', 'y'] as const).map((name, k) =>
    valueAt(scaleOf(axesOf(runtime, axes), name), parts[k]),
  );
  return [x, y];
}

const text = onAxes('text', 3, (call) => {
  const { args, runtime } = call;
  const count = args.length % 2 === 0 ? 3 : 2;
  const columns = args.slice(0, count).map((arg) => asReals(arg, runtime, 'The position'));
  const properties = asProperties(args.slice(count + 1));
  const texts = textsOf(args[count], runtime);
  const length = Math.max(...columns.map((column) => column.length));
  const items = Array.from({ length }, (_, k) => {
    const [x, y, z] = columns.map((column) => column[k] ?? column[0]);
    const at: Note['at'] = wordOf(properties.get('units')).startsWith('n')
      ? pointWithin(call, [x, y])
      : count === 3
        ? [x, y, z]
        : [x, y];
    const label = asLabel(
      length > 1 && texts.length === length ? texts[k] : texts.join('\n'),
      properties.get('interpreter'),
    );
    return { type: 'text', series: { kind: 'note', at, text: label } satisfies Note };
  });
  return draw(
    call,
    items.filter(({ series }) => series.at.every(Number.isFinite)),
    properties,
  );
});

/** There is no mouse to place it, so each goes under the one before, from the top left corner. */
const gtext = onAxes('gtext', 1, (call) => {
  const { args, runtime, axes } = call;
  const earlier = axesOf(runtime, axes).items.filter(({ series }) => series.kind === 'note').length;
  const series: Note = {
    kind: 'note',
    at: pointWithin(call, [0.04, 0.93 - 0.07 * earlier]),
    text: asLabel(textsOf(args[0], runtime).join('\n')),
  };
  return draw(call, [{ type: 'text', series }], asProperties(args.slice(1)));
});

function rule(name: string, axis: 'x' | 'y'): Builtin {
  return onAxes(name, 1, (call) => {
    const { args, runtime } = call;
    const hasLabel = args.length > 2 && args.length % 2 === 1 && lineSpecOf(args[1]) !== undefined;
    const { spec, properties } = splitProperties(hasLabel ? args.toSpliced(2, 1) : args, 1);
    const labels = hasLabel ? textsOf(args[2], runtime) : [];
    const places = [...asReals(args[0], runtime, 'The position')];
    const items = places.map((at, k) => {
      const label = asLabel(places.length > 1 ? (labels[k] ?? labels[0] ?? '') : labels.join('\n'));
      return {
        type: 'constantline',
        series: {
          kind: 'rule',
          axis,
          at,
          color: spec.color,
          dash: spec.dash,
          text: label || undefined,
        } satisfies Series,
      };
    });
    return draw(
      call,
      items.filter(({ series }) => Number.isFinite(series.at)),
      properties,
    );
  });
}

/** Bare axes over the whole window. */
function overlay(runtime: Runtime): number {
  const known = axesIn(runtime, currentWindow(runtime).number).find(({ isOverlay }) => isOverlay);
  if (known) return known.id;
  const current = runtime.apply('gca');
  const id = addAxes(runtime, { hidesAxes: true, x: { range: [0.02, 0.98] }, y: { range: [0.02, 0.97] } });
  changeAxes(runtime, id, { isOverlay: true });
  runtime.call('axes', [current], 0);
  return id;
}

function annotationSeries(kind: string, [a, b, c, d]: readonly number[]): Series[] {
  const note: Note = { kind: 'note', at: [a, b + d], text: '', baseline: 'top' };
  if (kind === 'textbox') return [note];
  if (kind === 'line') return [{ kind: 'line', x: [a, b], y: [c, d], color: 'ink', width: 1.2 }];
  if (kind.endsWith('arrow')) {
    const arrow: Series = { kind: 'arrows', x: [a], y: [c], u: [b - a], v: [d - c], color: 'ink' };
    return kind === 'textarrow'
      ? [arrow, { ...note, at: [a, c], baseline: 'middle', align: a < b ? 'right' : 'left' }]
      : [arrow];
  }
  if (kind !== 'rectangle' && kind !== 'ellipse')
    throw new MathError(`There is no annotation called '${kind}'.`);
  const [count, reach] = kind === 'ellipse' ? [60, 0.5] : [4, Math.SQRT1_2];
  const angles = Array.from({ length: count + 1 }, (_, k) => (2 * Math.PI * (k + 0.5)) / count);
  const [x, y] = [
    angles.map((t) => a + c * (0.5 + reach * Math.cos(t))),
    angles.map((t) => b + d * (0.5 + reach * Math.sin(t))),
  ];
  return [{ kind: 'line', x, y, color: 'ink', width: 1.2 }];
}

const annotation = builtin('annotation', [1, Infinity], (all, runtime, nargout) => {
  const [kind, ...args] = all.filter((arg) => !isHandle(arg));
  const { positional, properties } = splitProperties(args);
  const numbers = [
    ...positional.flatMap((arg) => [...asReals(arg, runtime, 'The position')]),
    0.3,
    0.4,
    0.3,
    0.4,
  ];
  const items = annotationSeries(asText(kind).toLowerCase(), numbers).map((series) => ({
    type: 'annotation',
    series,
  }));
  const drawn = new Map([...properties].filter(([name]) => !/^(edge|face)(color|alpha)$/.test(name)));
  return draw({ args, runtime, axes: overlay(runtime), nargout }, items, drawn);
});

export const labels: readonly Builtin[] = [
  labeller('title', 'title'),
  labeller('subtitle', 'title'),
  labeller('xlabel', 'x'),
  labeller('ylabel', 'y'),
  labeller('zlabel', 'z'),
  legend,
  text,
  gtext,
  rule('xline', 'x'),
  rule('yline', 'y'),
  annotation,
];
