import { expect, test } from 'vitest';
import { summaryOf } from '../../engine/plot/draw/summary.ts';
import { figureOf, formulaLabel, plainLabel } from '../../engine/plot/index.ts';
import { labelText } from '../../engine/plot/label.ts';
import { toPlotly } from '../../engine/plot/plotly/figure.ts';
import { toPlotlyPage } from '../../engine/plot/plotly/page.ts';
import { toSvg } from '../../engine/plot/svg/figure.ts';

test.each([
  ['\\lambda_1 \\leq x^{2n}', 'λ_1 ≤ x^(2n)'],
  ['$\\frac{1}{s+1} \\sqrt{x}$', '1/(s+1) √x'],
  ['\\omegat \\bfbold', 'ωt bold'],
  ['}{\\unknown^', '\\unknown'],
  [plainLabel('a_b^{c}$\\pi'), 'a_b^{c}$\\pi'],
  [formulaLabel('theta^(1/2) - 2^x*3'), 'θ^(1/2) − 2^x·3'],
])('the label %s reads as %s', (label, text) => {
  expect(labelText(label)).toBe(text);
});

test("a reader's text stays text", () => {
  const text = '</script><a href="x">&amp;';
  const series = [
    { kind: 'line', x: [0, 1], y: [0, 1], name: text },
    { kind: 'note', at: [0, 0], text },
  ];
  const figure = {
    ...figureOf({
      kind: 'plane',
      series,
      title: text,
      legend: 'best',
      x: { label: text, tickLabels: [text] },
    }),
    title: text,
  };
  for (const drawn of [toSvg(figure), JSON.stringify(toPlotly(figure)), toPlotlyPage(figure, '')]) {
    expect(drawn).toContain('&#60;a href');
    expect(drawn).not.toMatch(/<a |&amp;/);
  }
});

test('a line that leaves the axes is cut at the frame', () => {
  const panel = { kind: 'plane', hidesAxes: true, x: { range: [0, 1] }, y: { range: [0, 1] } };
  const through = (x, y) =>
    /<path d="(.*?)"/.exec(toSvg(figureOf({ ...panel, series: [{ kind: 'line', x, y }] })))[1];
  expect(through([0, 1e14], [0, 2e14])).toBe(through([0, 0.5], [0, 1]));
});

test('the summary names what is drawn, and where', () => {
  const series = [{ kind: 'line', x: [0, 4], y: [1, 2], name: '\\alpha' }];
  const figure = figureOf({ kind: 'plane', series, title: 'speed', x: { label: 't' }, y: { range: [0, 3] } });
  expect(summaryOf(figure)).toBe('Plot of speed: 1 curve (α). Shows t from 0 to 4, y from 0 to 3.');
});
