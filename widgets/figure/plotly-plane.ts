/** Plotly's core, with the one further kind of trace that plane figures use. */
import css from 'plotly.js/dist/plotly.css?inline';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

Plotly.register([heatmap]);

const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

export { Plotly, sheet };
