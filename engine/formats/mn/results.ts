/** The results that were saved under an input. */
import type { SavedOutput } from '../notebook/model.ts';
import { displayOutput, errorOutput, formulaBundle, streamOutput } from '../notebook/parts.ts';
import type { Run } from './runs.ts';

type Tone = 'plain' | 'warning' | 'error';

interface Message {
  readonly tone: Tone;
  text: string;
}

/** `embed` gives the output for a picture or a plot. */
export function resultsOf(
  paragraphs: readonly (readonly Run[])[],
  embed: (name: string) => SavedOutput,
): SavedOutput[] {
  const results: (SavedOutput | Message)[] = [];
  const lastMessage = () => {
    const last = results.at(-1);
    return last && 'tone' in last ? last : undefined;
  };
  for (const runs of paragraphs) {
    for (const [index, run] of runs.entries()) {
      if (run.kind === 'formula') results.push(displayOutput(formulaBundle(run.text, run.latex)));
      else if (run.kind !== 'text') results.push(embed(run.name));
      else {
        const last = lastMessage();
        const tone = toneOf(run.text, run.type);
        const continues = tone === undefined ? index > 0 || last?.tone === 'plain' : tone === last?.tone;
        if (last && continues) last.text += index === 0 ? `\n${run.text}` : run.text;
        else results.push({ tone: tone ?? 'plain', text: run.text });
      }
    }
  }
  return results.flatMap((result) => ('tone' in result ? outputsOf(result) : [result]));
}

/** Most errors and warnings are saved as any other text, and only their first word tells. */
function toneOf(text: string, type?: string): Tone | undefined {
  if (type === '_prt') return 'plain';
  if (type === '_err' || /^\s*(Error|Fehler)\b[^\n]{0,40}:/.test(text)) return 'error';
  return type === '_wrn' || /^\s*Warn(ing|ung):/.test(text) ? 'warning' : undefined;
}

function outputsOf({ tone, text }: Message): SavedOutput[] {
  if (!text.trim()) return [];
  if (tone === 'error') return [errorOutput(text.trim())];
  return [streamOutput(tone === 'warning' ? 'stderr' : 'stdout', `${text.trimEnd()}\n`)];
}
