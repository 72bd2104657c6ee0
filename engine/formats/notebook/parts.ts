/** Builds the parts of a notebook. */

import { summaryOf } from '../../plot/draw/summary.ts';
import type { Picture } from '../../plot/figure.ts';
import { toSvg } from '../../plot/svg/figure.ts';
import type { Bundle, InputRegion, Language, Notebook, SavedOutput, TextRegion } from './model.ts';

/** A region that has no id yet. */
export type Draft = Omit<TextRegion, 'id'> | Omit<InputRegion, 'id'>;

export function notebookOf(drafts: readonly Draft[], language: Language): Notebook {
  return { language, regions: drafts.map((draft, index) => ({ ...draft, id: `region-${index + 1}` })) };
}

export function inputOf(source: string, language: Language, outputs: readonly SavedOutput[] = []): Draft {
  return { kind: 'input', source, language, outputs };
}

export function formulaBundle(text: string, latex?: string): Bundle {
  return { 'text/plain': text, ...(latex && { 'text/latex': `$\\displaystyle ${latex}$` }) };
}

export function displayOutput(data: Bundle): SavedOutput {
  return { output_type: 'display_data', data, metadata: {} };
}

export function figureBundle(picture: Picture): Bundle {
  return { 'image/svg+xml': toSvg(picture), 'text/plain': summaryOf(picture) };
}

export function streamOutput(name: 'stdout' | 'stderr', text: string): SavedOutput {
  return { output_type: 'stream', name, text };
}

/** Jupyter shows the traceback alone, so that is where the whole report goes. */
export function errorOutput(message: string, report = message): SavedOutput {
  return { output_type: 'error', ename: 'Error', evalue: message, traceback: report.split('\n') };
}
