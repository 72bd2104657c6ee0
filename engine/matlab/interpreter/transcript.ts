import { limitOf } from '../../number/limits.ts';
import type { Output, WordedStep } from '../api/output.ts';

const CUT_NOTICE = 'The output was cut here, at its limit of 1 MB.';

function stepLines(steps: readonly WordedStep[], indent = ''): string {
  return steps
    .map(({ sentence, text, steps: inner }) => {
      const body = text.replace(/^(?=.)/gm, `${indent}  `);
      return `${indent}${sentence}\n${body && `${body}\n`}${stepLines(inner, `${indent}    `)}`;
    })
    .join('');
}

/** What the command window prints for an output. */
export function printed(output: Output): string {
  switch (output.kind) {
    case 'value':
      return !output.name || output.text.startsWith(`${output.name}(:,:,`)
        ? `${output.text}\n`
        : `${output.name} =\n${output.text}\n`;
    case 'text':
      return output.text;
    case 'warning':
      return `Warning: ${output.text}\n`;
    case 'steps':
      return stepLines(output.steps);
    default:
      return '';
  }
}

/** The outputs of one run, cut at the limit on shown text. */
export class Transcript {
  readonly outputs: Output[] = [];
  /** The places of the outputs that can show their steps, and of the one that is asked to. */
  readonly withSteps: number[] = [];
  explains?: number;
  text = '';
  isCut = false;

  add(output: Output): void {
    const text = printed(output);
    if (text === '') {
      if (output.kind !== 'text') this.outputs.push(output);
      return;
    }
    if (this.isCut) return;
    const room = limitOf('shownText') - this.text.length;
    if (text.length <= room) this.#append(output, text);
    else {
      const kept = `${text.slice(0, room)}\n`;
      this.#append({ kind: 'text', text: kept }, kept);
      this.#append({ kind: 'warning', text: CUT_NOTICE }, `Warning: ${CUT_NOTICE}\n`);
      this.isCut = true;
    }
  }

  #append(output: Output, text: string): void {
    const last = this.outputs.at(-1);
    if (output.kind === 'text' && last?.kind === 'text') {
      this.outputs[this.outputs.length - 1] = { kind: 'text', text: last.text + text };
    } else this.outputs.push(output);
    this.text += text;
  }
}
