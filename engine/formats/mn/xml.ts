/** XML as a plain tree. The parser reads no DTD, so a declared entity is neither fetched nor expanded. */
import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import { MathError } from '../../number/errors.ts';
import { decodeDetected } from '../encoding.ts';

export interface Element {
  /** Without any namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly (Element | string)[];
}

const DEEPEST = 1000;
/** Control characters, which XML forbids but a pasted text may hold. */
const FORBIDDEN =
  /[^\P{Cc}\t\n\r\u0080-\u009f]|[\ufffe\uffff]|&#(?:x0*(?:[\dbcef]|1[\da-f])|0*(?:[12]?\d|3[01]));/giu;
const ALLOWED_REFERENCE = /^&#(?:x0*[9ad]|0*(?:9|10|13));$/i;

export function readXml(bytes: Uint8Array, part: string): Element {
  try {
    const text = decodeDetected(bytes, () => () => []).replace(FORBIDDEN, (match) =>
      ALLOWED_REFERENCE.test(match) ? match : '',
    );
    return plain(parseXml(text.trimStart(), { ignoreUndefinedEntities: true }).root as XmlElement, 0);
  } catch (error) {
    const reason =
      error instanceof RangeError ? 'It is nested too deeply' : (error as Error).message.split('\n')[0];
    throw new MathError(`It is damaged: its part ${part} cannot be read. ${reason.replace(/\.?$/, '.')}`);
  }
}

function plain({ name, attributes, children }: XmlElement, depth: number): Element {
  if (depth > DEEPEST) throw new RangeError();
  return {
    name: name.slice(name.indexOf(':') + 1),
    attributes,
    children: children.flatMap<Element | string>((child) => {
      if (child instanceof XmlElement) return [plain(child, depth + 1)];
      return child instanceof XmlText ? [child.text] : [];
    }),
  };
}

export function elementsOf({ children }: Element): Element[] {
  return children.filter((child) => typeof child !== 'string');
}

/** The outermost elements within that have one of these names, in order. */
export function findAll(parent: Element, ...names: string[]): Element[] {
  return elementsOf(parent).flatMap((child) =>
    names.includes(child.name) ? [child] : findAll(child, ...names),
  );
}

export function textOf(node: Element | string): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}
