import { cssColor } from '../draw/colors.ts';
import { sizeFor } from '../draw/scene.ts';
import { summaryOf } from '../draw/summary.ts';
import type { Figure } from '../figure.ts';
import { escapeMarkup } from '../label.ts';
import { toSvg } from '../svg/figure.ts';
import { toPlotly } from './figure.ts';

/** A page that needs no other file, given Plotly's source. It shows the SVG if Plotly cannot draw the figure. */
export function toPlotlyPage(figure: Figure, plotlySource: string): string {
  const size = sizeFor(figure, 800);
  const shown = (scheme: 'light' | 'dark') =>
    [figure, ...(figure.frames ?? [])].map((picture) => toPlotly(picture, scheme, size));
  const data = {
    light: shown('light'),
    dark: shown('dark'),
    seconds: figure.frames?.map(({ seconds }) => seconds) ?? [],
  };
  const shade = (color: 'ink' | 'paper') => cssColor(color, 'page');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=${size.width}">
<title>Figure ${Number(figure.number ?? 1)}</title>
<style>
body { color-scheme: light dark; display: grid; place-content: center; min-height: 100vh; margin: 0;
  background: ${shade('paper')}; color: ${shade('ink')}; font-family: system-ui, sans-serif; }
</style>
<div id="still">${toSvg(figure, 'page', size)}</div>
<div id="plot" role="figure" aria-label="${escapeMarkup(summaryOf(figure))}"></div>
<button id="play" hidden>Play</button>
<script>${plotlySource.replace(/<\/script/gi, '<\\/script')}</script>
<script type="module">
const { light, dark, seconds } = ${JSON.stringify(data).replace(/</g, '\\u003c')};
const [still, plot, play] = ['still', 'plot', 'play'].map((id) => document.getElementById(id));
const [atRest, ...frames] = matchMedia('(prefers-color-scheme: dark)').matches ? dark : light;
if (${!figure.panels.some(({ kind }) => kind === 'space')} || document.createElement('canvas').getContext('webgl')) {
  await Plotly.react(plot, atRest);
  still.remove();
  play.hidden = frames.length === 0;
}
play.onclick = async () => {
  play.disabled = true;
  for (const [k, frame] of frames.entries()) {
    await Promise.all([Plotly.react(plot, frame), new Promise((done) => setTimeout(done, 1000 * seconds[k]))]);
  }
  await Plotly.react(plot, atRest);
  play.disabled = false;
};
</script>
</html>
`;
}
