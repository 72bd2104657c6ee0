/** The values of a plot's sliders, kept as `a=1,b=2.5`, and axes that hold still while they move. */
import type { Axis, Panel } from '../../engine/plot/figure.ts';

export function parameterValues(text: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(text.replaceAll(',', '&')));
}

export function withParameter(text: string, name: string, value: string): string {
  const values = { ...parameterValues(text), [name]: value };
  return Object.entries(values)
    .map((entry) => entry.join('='))
    .join(',');
}

/** If the axis of heights were refitted at every step, the graph of a*sin(x) would seem never to change. */
export function steadied(panel: Panel, before: Panel): Panel {
  const name = panel.kind === 'space' ? 'z' : 'y';
  return { ...panel, [name]: steadiedAxis(panel[name], before[name]) };
}

/** The old range stays while the curve fits it and fills a fair part of it. A new one leaves room to grow. */
function steadiedAxis(wanted: Axis | undefined, before: Axis | undefined): Axis | undefined {
  const [[low, high], [oldLow, oldHigh]] = [wanted, before].map((axis) => (axis?.range ?? []).map(Number));
  const fits = low >= oldLow && high <= oldHigh;
  if (Number.isNaN(low + oldLow)) return wanted;
  if (fits) return high - low > (oldHigh - oldLow) / 20 ? before : wanted;
  const room = (high - low) / 2;
  return { ...wanted, range: [low < oldLow ? low - room : oldLow, high > oldHigh ? high + room : oldHigh] };
}
