import { tokenize } from '../code/tokens.ts';

const MOST_COMMANDS = 200;

/** Earlier commands, as the arrow keys walk through them. What was being typed waits at the end. */
export class CommandHistory {
  commands: readonly string[];
  #position: number;
  #draft = '';

  constructor(commands: readonly string[]) {
    this.commands = commands;
    this.#position = commands.length;
  }

  add(command: string): void {
    if (command !== this.commands.at(-1)) this.commands = [...this.commands, command].slice(-MOST_COMMANDS);
    this.#position = this.commands.length;
  }

  recall(direction: -1 | 1, shown: string): string | undefined {
    const position = this.#position + direction;
    if (position < 0 || position > this.commands.length) return undefined;
    if (this.#position === this.commands.length) this.#draft = shown;
    this.#position = position;
    return this.commands[position] ?? this.#draft;
  }
}

const BLOCK_OPENERS = ['for', 'function', 'if', 'switch', 'try', 'while'];

/** False while a block, a matrix or a line ending in `...` waits for more. An open parenthesis is just an error. */
export function isWhole(code: string): boolean {
  const tokens = tokenize(code, 'matlab');
  const brackets: string[] = [];
  let blocks = 0;
  for (const { kind, text } of tokens) {
    if (kind === 'plain' && '([{'.includes(text)) brackets.push(text);
    else if (kind === 'plain' && ')]}'.includes(text)) brackets.pop();
    else if (kind === 'keyword' && brackets.length === 0) {
      blocks += Number(BLOCK_OPENERS.includes(text)) - Number(text === 'end');
    }
  }
  return (
    blocks <= 0 && brackets.every((bracket) => bracket === '(') && !tokens.at(-2)?.text.startsWith('...')
  );
}
