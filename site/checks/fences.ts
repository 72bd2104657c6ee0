/** Finds a page's examples: each `matlab` or `mupad` fence, with the `output` fence after it. */
import type { Code, Parents, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { DialectName } from '../../engine/matlab/api/dialect.ts';
import type { Language } from '../../widgets/code/tokens.ts';
import type { Problem } from './problem.ts';

export interface Example {
  readonly code: string;
  readonly language: Language;
  readonly dialect: DialectName;
  /** The name under which later examples find this code. A file is not run. */
  readonly file?: string;
  readonly expectsError: boolean;
  readonly expected?: string;
}

export interface Fence {
  readonly example: Example;
  readonly runs: boolean;
  readonly parent: Parents;
  readonly source: Code;
  readonly output?: Code;
}

const FLAG = /^(error|norun|dialect=(classic|current)|file=\S+)$/;

export function lineOf(node: Pick<Code, 'position'>): number {
  return node.position?.start.line ?? 1;
}

/** The computation of an exercise, which is no example of the page. */
export function isSolution({ meta }: Code): boolean {
  return meta === 'solution';
}

export function findFences(tree: Root): { fences: Fence[]; problems: Problem[] } {
  const fences: Fence[] = [];
  const problems: Problem[] = [];
  visit(tree, 'code', (source, index = 0, parent = tree) => {
    const complain = (message: string) => problems.push({ line: lineOf(source), message });
    if (source.lang === 'output' && fences.at(-1)?.output !== source) {
      complain('An output fence must come straight after an example that runs.');
    }
    if (source.lang !== 'matlab' && source.lang !== 'mupad') return;
    if (isSolution(source) && 'name' in parent && parent.name === 'sym-exercise') return;

    const flags = source.meta?.split(/\s+/) ?? [];
    for (const flag of flags.filter((each) => !FLAG.test(each))) {
      complain(`Unknown flag "${flag}". A fence may say error, norun, file=NAME or dialect=current.`);
    }
    const file = flags.find((flag) => flag.startsWith('file='))?.slice('file='.length);
    const runs = !flags.includes('norun');
    const next = parent.children[index + 1];
    const output = runs && !file && next?.type === 'code' && next.lang === 'output' ? next : undefined;
    const example: Example = {
      code: source.value,
      language: source.lang,
      dialect: flags.includes('dialect=current') ? 'current' : 'classic',
      file,
      expectsError: flags.includes('error'),
      expected: output?.value,
    };
    fences.push({ example, runs, parent, source, output });
  });
  return { fences, problems };
}
