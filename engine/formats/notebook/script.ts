/** A notebook as a script in its main language. Its text, and any input in the other language, become comments. */
import type { Notebook, Region } from './model.ts';

const NAMES = { matlab: 'MATLAB', mupad: 'MuPAD' };

export function writeScript({ regions, language }: Notebook): string {
  const filled = regions.filter(({ source }) => source.trim());
  const parts = filled.map((region, index) => {
    if (language === 'mupad')
      return isCode(region, language) ? terminated(region.source) : commented(region, '//');
    const followsText = index > 0 && filled[index - 1].kind !== 'input';
    if (isCode(region, language)) return followsText ? region.source : `%%\n\n${region.source}`;
    const title = region.kind === 'text' ? /^#+ +(.*)\n*/.exec(region.source) : null;
    const rest = { ...region, source: region.source.slice(title?.[0].length) };
    return `%% ${title?.[1] ?? ''}`.trimEnd() + (rest.source ? `\n${commented(rest, '%')}` : '');
  });
  return `${parts.join('\n\n')}\n`;
}

function isCode(region: Region, language: Notebook['language']): boolean {
  return region.kind === 'input' && region.language === language;
}

function commented(region: Region, mark: string): string {
  const note =
    region.kind === 'input' ? [`An input in ${NAMES[region.language]}, which this script cannot run:`] : [];
  return [...note, ...region.source.split(/[\n\r\u2028\u2029]/)]
    .map((line) => `${mark} ${line}`.trimEnd())
    .join('\n');
}

/** The end of a region ends its last statement. In a file, a semicolon must, and it goes before any last comment. */
function terminated(source: string): string {
  const masked = source.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`|\/\/.*|\/\*[\s\S]*?\*\//g, (match) =>
    match.startsWith('/') ? ' '.repeat(match.length) : match,
  );
  const code = masked.trimEnd();
  return /(^|[;:])$/.test(code) ? source : `${source.slice(0, code.length)};${source.slice(code.length)}`;
}
