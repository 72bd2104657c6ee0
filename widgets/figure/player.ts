/** A figure among a run's results: its picture, and a button and a slider for its frames if it has any. */
import type { Figure } from '../../engine/plot/figure.ts';
import { FigureView } from './view.ts';

export function mountFigure(host: HTMLElement, figure: Figure): FigureView {
  const picture = host.firstElementChild as HTMLElement;
  const view = new FigureView(picture);
  view.show(figure);
  if (figure.frames) host.replaceChildren(picture, controlsFor(figure, view));
  return view;
}

function controlsFor(figure: Figure, view: FigureView): HTMLElement {
  const frames = [...(figure.frames ?? []), { ...figure, seconds: 0 }];
  const last = frames.length - 1;
  const controls = Object.assign(document.createElement('div'), { className: 'sym-frames' });
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Play' });
  const slider = Object.assign(document.createElement('input'), {
    type: 'range',
    max: last,
    value: last,
    ariaLabel: 'Frame',
  });
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(timer);
    timer = undefined;
    button.textContent = 'Play';
  }

  function playFrom(index: number): void {
    slider.valueAsNumber = index;
    view.show(frames[index]);
    if (index < last && controls.isConnected) {
      button.textContent = 'Pause';
      timer = setTimeout(() => playFrom(index + 1), 1000 * frames[index].seconds);
    } else stop();
  }

  button.addEventListener('click', () => (timer ? stop() : playFrom(slider.valueAsNumber % last)));
  slider.addEventListener('input', () => {
    stop();
    view.show(frames[slider.valueAsNumber]);
  });
  controls.append(button, slider);
  return controls;
}
