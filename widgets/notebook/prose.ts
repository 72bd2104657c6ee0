/** A notebook's Markdown and HTML, made safe: it can run no script, style nothing, and fetch nothing. */
import DOMPurify from 'dompurify';
import type { Bundle } from '../../engine/formats/notebook/model.ts';
import type { Typesetter } from '../output/render.ts';
import { pictureAddress } from './bundle.ts';
import { type Formula, PLACEHOLDER, parseMarkdown } from './markdown.ts';

const TAGS =
  `a b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img kbd li mark ol p pre s
  small span strong sub summary sup table tbody td tfoot th thead tr u ul`.split(/\s+/);
const ATTRIBUTES = 'align alt colspan href rowspan src start title width'.split(' ');
/** The usual schemes, pictures of the notebook's own, and any value that has no scheme. */
const ADDRESSES = /^(?:https?:|mailto:|attachment:|[^:]*$)/i;

export function safeHtml(html: string, pictures: Readonly<Record<string, Bundle>> = {}): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(html, {
      ALLOWED_TAGS: TAGS,
      ALLOWED_ATTR: ATTRIBUTES,
      ALLOWED_URI_REGEXP: ADDRESSES,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const image of fragment.querySelectorAll('img')) resolvePicture(image, pictures);
  for (const link of fragment.querySelectorAll('a'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  for (const box of fragment.querySelectorAll<HTMLElement>('pre, table')) box.tabIndex = 0;
  return fragment;
}

/** A picture from elsewhere becomes a link, since fetching it would tell its server who reads the notebook. */
function resolvePicture(image: HTMLImageElement, pictures: Readonly<Record<string, Bundle>>): void {
  const src = image.getAttribute('src') ?? '';
  const attached = Object.entries(pictures).find(([name]) =>
    [name, encodeURI(name)].some((form) => src === `attachment:${form}`),
  );
  const address = attached ? pictureAddress(attached[1]) : /^data:image\//.test(src) && src;
  image.alt ||= 'Picture';
  if (address) {
    image.src = address;
    return;
  }
  const link = Object.assign(document.createElement('a'), { textContent: `[${image.alt}]` });
  if (/^https?:/i.test(src)) link.href = src;
  image.replaceWith(link);
}

export function safeMarkdown(
  source: string,
  typeset: Typesetter,
  pictures?: Readonly<Record<string, Bundle>>,
): DocumentFragment {
  const { html, formulas } = parseMarkdown(source);
  const fragment = safeHtml(html, pictures);
  const walker = document.createTreeWalker(fragment, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const isCode = Boolean(text.parentElement?.closest('pre, code'));
    const pieces = text.data.split(PLACEHOLDER).map((piece, index) => {
      const formula = index % 2 === 1 ? formulas[Number(piece)] : undefined;
      if (!formula) return piece;
      return isCode ? formula.written : formulaNode(formula, typeset);
    });
    if (pieces.length > 1) text.replaceWith(...pieces);
  }
  return fragment;
}

function formulaNode({ written, tex, isDisplayed }: Formula, typeset: Typesetter): Node | string {
  // KaTeX allows the environments that number their lines only in its display mode.
  const inner = tex.replace(/(?<=\\(?:begin|end)\{)(equation|gather|align|eqnarray)\*?(?=\})/g, (name) =>
    /^(equation|gather)/.test(name) ? 'gathered' : 'aligned',
  );
  const formula = typeset(isDisplayed ? `\\displaystyle ${inner}` : inner);
  if (!formula) return written;
  const span = Object.assign(document.createElement('span'), { innerHTML: formula.html });
  span.dataset.text = tex;
  return isDisplayed ? Object.assign(span, { className: 'displayed', tabIndex: 0 }) : span;
}
