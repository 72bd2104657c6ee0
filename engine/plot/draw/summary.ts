/** A picture in words, for a reader who cannot see it. */
import type { Panel, Picture, Series } from '../figure.ts';
import { labelText } from '../label.ts';
import { polarRadius } from './polar.ts';
import { numberLabel } from './scale.ts';
import { scalesOf } from './scene.ts';

const KINDS = { plane: 'Plot', polar: 'Polar plot', space: '3-D plot' };
const NOUNS = {
  line: 'curve',
  patch: 'filled shape',
  arrows: 'set of arrows',
  surface: 'surface',
  contours: 'set of contours',
  image: 'image',
  rule: 'straight line',
  note: 'note',
};

export function summaryOf({ title, panels }: Picture): string {
  return (
    [...(title ? [`${labelText(title)}.`] : []), ...panels.map(panelSummary)].join(' ') || 'An empty figure.'
  );
}

function nounFor(series: Series): string {
  if (series.kind === 'line' && series.shape === 'stems') return 'set of stems';
  return series.kind === 'line' && series.dash === 'none' ? 'set of points' : NOUNS[series.kind];
}

function panelSummary(panel: Panel): string {
  const nouns = panel.series.map(nounFor);
  const counts = [...new Set(nouns)].map((noun) => {
    const count = nouns.filter((each) => each === noun).length;
    return `${count} ${count === 1 ? noun : noun.replace(/( of .*)?$/, 's$1')}`;
  });
  const names = panel.series.flatMap(({ name }) => (name ? [labelText(name)] : []));
  const heading = `${KINDS[panel.kind]}${panel.title ? ` of ${labelText(panel.title)}` : ''}`;
  return `${heading}: ${counts.join(', ') || 'empty'}${names.length > 0 ? ` (${names.join('; ')})` : ''}. Shows ${extents(panel).join(', ')}.`;
}

function extents(panel: Panel): string[] {
  const shown = (value: number) => labelText(numberLabel(value, 3));
  if (panel.kind === 'polar') return [`radii up to ${shown(polarRadius(panel))}`];
  return scalesOf(panel).map(
    ({ label, range }, axis) =>
      `${label ? labelText(label) : 'xyz'[axis]} from ${shown(range[0])} to ${shown(range[1])}`,
  );
}
