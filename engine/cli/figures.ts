/** A run's figures as files: an SVG, and a Plotly page that works offline. */
import { existsSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Figure } from '../plot/figure.ts';
import { toPlotlyPage } from '../plot/plotly/page.ts';
import { toSvg } from '../plot/svg/figure.ts';
import type { Options } from './arguments.ts';
import { writeUnder } from './files.ts';

/** The build puts Plotly beside this file. Run from its source, the command line writes only the SVG. */
const PLOTLY = new URL('./plotly.txt', import.meta.url);

/** Names them after the script and the figure's number, and says where they are. */
export function saveFigures(figures: readonly Figure[], { file, out, json }: Options): void {
  const plotly = existsSync(PLOTLY) ? readFileSync(PLOTLY, 'utf8') : undefined;
  for (const [k, figure] of figures.entries()) {
    const number = figure.number ?? k + 1;
    const earlier = figures.slice(0, k).filter((each) => each.number === number).length;
    const stem = `${file ? `${parse(file).name}-` : ''}figure${number}${earlier > 0 ? `-${earlier + 1}` : ''}`;
    const files = [
      [`${stem}.svg`, toSvg(figure)],
      ...(plotly ? [[`${stem}.html`, toPlotlyPage(figure, plotly)]] : []),
    ];
    for (const [name, text] of files) writeUnder(out, name, text);
    if (!json)
      process.stderr.write(`Figure ${number}: ${files.map(([name]) => join(out, name)).join(', ')}\n`);
  }
}
