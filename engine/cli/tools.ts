import type { Output } from '../matlab/api/output.ts';

/** A terminal cannot show a calculator, so it says where one can be had. Any other output gives nothing. */
export function howToOpen(output: Output): string {
  if (output.kind !== 'tool') return '';
  const { tag, attributes } = output;
  const written = Object.entries(attributes).map(
    ([name, value]) =>
      ` ${name}="${value.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`)}"`,
  );
  return `This calculator needs a browser. Open ${tag.replace('sym-', 'tools/')}/ on Symbook's site, or put this in a page that loads widgets/symbook.js:
  <${tag}${written.join('')}></${tag}>
`;
}
