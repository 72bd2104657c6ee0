/** A paragraph of a MuPAD notebook as a flat list of runs: text in one style, formulas, pictures and plots. */
import { type Element, elementsOf, textOf } from './xml.ts';

/** The attributes of a `textStyle`. */
export type Style = Element['attributes'];
export type Styles = ReadonlyMap<string | undefined, Style>;

export interface TextRun {
  readonly kind: 'text';
  readonly text: string;
  readonly style: Style;
  /** In an output: `_prt`, `_err`, `_wrn` or `_txt`. */
  readonly type?: string;
}

export type Run =
  | TextRun
  | { readonly kind: 'formula'; readonly text: string; readonly latex?: string }
  | { readonly kind: 'img' | 'plot'; readonly name: string };

export function runsOf(paragraph: Element, styles: Styles): Run[] {
  const usual = styles.get(paragraph.attributes.textStyle) ?? {};
  const visit = (element: Element, around: Omit<TextRun, 'text'>): Run[] => {
    const { name, attributes, children } = element;
    if (name === 'math') return [formulaOf(element)];
    if (name === 'img' || name === 'plot') return [{ kind: name, name: attributes.name ?? '' }];
    if (name === 'br') return [{ ...around, text: '\n' }];
    const style = name === 's' ? (styles.get(attributes.style) ?? around.style) : around.style;
    const run = { ...around, style, type: attributes.muType ?? around.type };
    // Space counts in a run of text. Between elements it is only the layout of the XML.
    const keepsSpace = name === 's' && elementsOf(element).length === 0;
    return children.flatMap((child) => {
      if (typeof child !== 'string') return visit(child, run);
      const isLayout = !child.trim() && (name !== 's' || child.includes('\n'));
      return isLayout && !keepsSpace ? [] : [{ ...run, text: child.replace(/\r\n?|[\u2028\u2029]/g, '\n') }];
    });
  };
  return visit(paragraph, { kind: 'text', style: usual });
}

/** The tree inside a formula abbreviates, and may hold garbage, so it is only the last resort. */
function formulaOf(math: Element): Run {
  const { expr, tex } = math.attributes;
  const text = expr?.trim() ? expr : textOf(math).replace(/\s+/g, ' ').trim();
  const latex = tex
    ?.replace(/\\mbox\b/g, '\\text')
    .replace(/\s+/g, ' ')
    .replace(/(?<!\\) $|^ /g, '');
  return { kind: 'formula', text: text.replace(/[\u2028\u2029]/g, '\n'), latex };
}
