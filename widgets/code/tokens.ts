/**
 * Splits code into tokens for colouring. Unlike the engine's lexer it accepts half-typed code and weighs
 * under a kilobyte, so the built page, a resting cell and the editor can all share it.
 */
export type Language = 'matlab' | 'mupad';
type TokenKind = 'comment' | 'string' | 'number' | 'keyword' | 'call' | 'plain';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
}

/** What carries over from one line to the next. */
export interface TokenState {
  inBlockComment: boolean;
}

interface Grammar {
  readonly commentStart: RegExp;
  readonly commentRest: RegExp;
  readonly rules: readonly (readonly [TokenKind, RegExp])[];
}

const COMMON_RULES: Grammar['rules'] = [
  ['number', /(\d+(\.(?![*/\\^'.])\d*)?|\.\d+)(e[+-]?\d+)?[ij]?/iy],
  ['call', /[a-z_][\w]*(::\w+)*(?=\()/iy],
  ['plain', /\w+|\s+/y],
];

const GRAMMARS: Record<Language, Grammar> = {
  matlab: {
    commentStart: /^\s*%\{\s*$/y,
    commentRest: /^\s*%\}\s*$/y,
    rules: [
      ['comment', /(%|\.\.\.).*/y],
      // After a value, a quote is a transpose.
      ['string', /(?<![\w)\]}.'])'([^']|'')*'?|"([^"]|"")*"?/y],
      [
        'keyword',
        /(break|case|catch|continue|else|elseif|end|for|function|global|if|otherwise|persistent|return|switch|syms|try|while)\b/y,
      ],
      ...COMMON_RULES,
    ],
  },
  mupad: {
    commentStart: /\/\*/y,
    commentRest: /.*?\*\//y,
    rules: [
      ['comment', /\/\/.*/y],
      ['string', /"([^"\\]|\\.)*"?/y],
      [
        'keyword',
        /(and|begin|break|case|delete|do|downto|elif|else|end(_\w+)?|for|from|if|in|local|next|not|of|or|otherwise|proc|repeat|step|then|to|until|while)\b/y,
      ],
      ...COMMON_RULES,
    ],
  },
};

function matchAt(pattern: RegExp, line: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0];
}

/** The token that starts at `at`. Updates `state`, as an editor's stream parser expects. */
export function nextToken(line: string, at: number, language: Language, state: TokenState): Token {
  const { commentStart, commentRest, rules } = GRAMMARS[language];
  const edge = matchAt(state.inBlockComment ? commentRest : commentStart, line, at);
  if (edge) state.inBlockComment = !state.inBlockComment;
  if (edge || state.inBlockComment) return { kind: 'comment', text: edge ?? line.slice(at) };
  for (const [kind, pattern] of rules) {
    const text = matchAt(pattern, line, at);
    if (text) return { kind, text };
  }
  return { kind: 'plain', text: line[at] };
}

/** The tokens of whole code; each line ends with a token of its own, "\n". */
export function tokenize(code: string, language: Language): Token[] {
  const state = { inBlockComment: false };
  const tokens: Token[] = [];
  for (const line of code.split('\n')) {
    for (let at = 0; at < line.length; at += tokens[tokens.length - 1].text.length) {
      tokens.push(nextToken(line, at, language, state));
    }
    tokens.push({ kind: 'plain', text: '\n' });
  }
  return tokens;
}
