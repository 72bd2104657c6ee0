/** Code in a link to the console: `#v=1&cells=` and a JSON list, which no longer reads if the link is cut short. */
import { fromFragment, toFragment } from '../shared/fragment.ts';
import type { Run } from '../worker/cell-protocol.ts';

export function toLink(runs: readonly Run[]): string {
  const cells = runs.map(({ code, language, dialect, file }) => ({
    code,
    language: language === 'matlab' ? undefined : language,
    dialect: dialect === 'classic' ? undefined : dialect,
    file,
  }));
  return toFragment({ cells: JSON.stringify(cells) });
}

/** No runs for a fragment that names a heading, and undefined for one that is damaged or of another version. */
export function fromLink(fragment: string): Run[] | undefined {
  if (!fragment.includes('=')) return [];
  try {
    const runs: Run[] = JSON.parse(fromFragment(fragment, ['cells'])?.cells ?? '').map(toRun);
    return runs.length > 0 ? runs : undefined;
  } catch {
    return undefined;
  }
}

function toRun({ code, language = 'matlab', dialect = 'classic', file }: Record<string, unknown>): Run {
  if (
    typeof code === 'string' &&
    (language === 'matlab' || language === 'mupad') &&
    (dialect === 'classic' || dialect === 'current') &&
    (file === undefined || typeof file === 'string')
  ) {
    return { code, language, dialect, file };
  }
  throw new Error('This is not a cell.');
}
