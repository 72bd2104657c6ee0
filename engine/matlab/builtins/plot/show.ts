/** Windows become figures: at the end of a run, when they close, and as frames at `pause` and `drawnow`. */
import type { Figure, Frame, Panel, Picture, Series } from '../../../plot/figure.ts';
import type { Runtime } from '../../api/index.ts';
import { type Axes, axesIn, changeWindow, graphics, type Window } from './state.ts';

const MOST_FRAMES = 160;
/** In all the frames of one figure. */
const MOST_POINTS = 400_000;

export function panelOf({ panel, items }: Axes): Panel {
  return { ...panel, series: items.filter(({ isHidden }) => !isHidden).map(({ series }) => series) };
}

export function pictureOf({ number, title, colormap }: Window, runtime: Runtime): Picture {
  const axes = axesIn(runtime, number).sort((a, b) => Number(!a.isOverlay) - Number(!b.isOverlay));
  return {
    title,
    panels: axes.map((each) => ({ ...panelOf(each), colormap: each.panel.colormap ?? colormap })),
  };
}

/** When there are too many frames, every other one goes, and from then on fewer are kept. */
export function endFrame(runtime: Runtime, seconds: number): void {
  for (const window of graphics(runtime).windows.filter(({ isUnshown }) => isUnshown)) {
    const { frames = [], frameCount = 0, isUnframed } = window;
    const stride = 2 ** Math.max(0, Math.ceil(Math.log2((frameCount + 1) / MOST_FRAMES)));
    const isKept = frames.length === 0 || (isUnframed && frameCount % stride === 0);
    const last = frames[frames.length - 1];
    const all = isKept
      ? [...frames, { ...pictureOf(window, runtime), seconds }]
      : frames.with(-1, { ...last, seconds: isUnframed ? last.seconds : Math.max(last.seconds, seconds) });
    changeWindow(runtime, window.number, {
      frames: all.length > MOST_FRAMES ? everyNth(all, 2) : all,
      frameCount: frameCount + Number(!!isUnframed),
      isUnframed: false,
    });
  }
}

function everyNth(frames: readonly Frame[], stride: number): Frame[] {
  return frames.filter((_, k) => k % stride === 0);
}

function pointCount(series: Series): number {
  if (series.kind === 'note' || series.kind === 'rule') return 1;
  return series.kind === 'line' || series.kind === 'patch' || series.kind === 'arrows'
    ? series.x.length + 10
    : series.z.length * (series.z[0]?.length ?? 0);
}

/** Emits the window if it has changed and holds anything. */
export function showWindow(window: Window, runtime: Runtime): void {
  if (!window.isUnshown) return;
  const picture = pictureOf(window, runtime);
  const drawn = (window.frames ?? []).filter(({ panels }) => panels.length > 0);
  const points = drawn
    .flatMap(({ panels }) => panels.flatMap(({ series }) => series))
    .reduce((sum, series) => sum + pointCount(series), 0);
  const frames = everyNth(drawn, Math.max(1, Math.ceil(points / MOST_POINTS)));
  const isAnimated = frames.length > (window.isUnframed ? 0 : 1);
  const atRest = picture.panels.length > 0 ? picture : drawn.at(-1);
  changeWindow(runtime, window.number, { isUnshown: false, isUnframed: false, frames: [], frameCount: 0 });
  if (!atRest) return;
  const figure: Figure = {
    version: 1,
    number: window.number,
    title: atRest.title,
    panels: atRest.panels,
    ...(isAnimated && { frames }),
  };
  runtime.emit({ kind: 'figure', figure: withoutUndefined(figure) });
}

/** Settings that were cleared are left out, so that the figure is the same after a trip through JSON. */
function withoutUndefined<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.some((entry) => entry && typeof entry === 'object')
      ? (value.map(withoutUndefined) as T)
      : value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, entry]) =>
      entry === undefined ? [] : [[key, withoutUndefined(entry)]],
    ),
  ) as T;
}

export function finishRun(runtime: Runtime): void {
  for (const window of graphics(runtime).windows.toSorted((a, b) => a.number - b.number))
    showWindow(window, runtime);
}
