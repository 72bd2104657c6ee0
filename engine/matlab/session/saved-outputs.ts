/** The result of a run in the form in which a notebook keeps it. */
import type { Bundle, SavedOutput } from '../../formats/notebook/model.ts';
import {
  displayOutput,
  errorOutput,
  figureBundle,
  formulaBundle,
  streamOutput,
} from '../../formats/notebook/parts.ts';
import type { Output, RunResult } from '../api/output.ts';
import { printed } from '../interpreter/transcript.ts';

/** `count` is the run's place in the order of runs. */
export function savedOutputs(
  { outputs, error }: Pick<RunResult, 'outputs' | 'error'>,
  count: number,
): SavedOutput[] {
  const saved = outputs.map((output) => savedOutput(output, count));
  if (!error) return saved;
  return [
    ...saved,
    errorOutput(error.message, `Line ${error.line}, column ${error.column}: ${error.message}`),
  ];
}

function savedOutput(output: Output, count: number): SavedOutput {
  switch (output.kind) {
    case 'value':
      return {
        output_type: 'execute_result',
        execution_count: count,
        data: valueBundle(output),
        metadata: {},
      };
    case 'figure':
      return displayOutput(figureBundle(output.figure));
    case 'file':
      return streamOutput('stdout', `${output.name}:\n${output.text}`);
    case 'tool':
      return streamOutput('stdout', `This opens <${output.tag}>, which needs Symbook in a browser.\n`);
    default:
      return streamOutput(output.kind === 'warning' ? 'stderr' : 'stdout', printed(output));
  }
}

function valueBundle(value: Extract<Output, { kind: 'value' }>): Bundle {
  const { name, text, latex } = value;
  if (!name) return formulaBundle(text, latex);
  const label = `\\mathtt{${name.replace(/[_{}#$%&]/g, '\\$&')}}`;
  return formulaBundle(printed(value).trimEnd(), latex && `${label} = ${latex}`);
}
