/** What to tell a reader who used a name that means nothing. */
import { IdentifiedError } from '../api/errors.ts';
import { whyAbsent } from './elsewhere.ts';

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega)_?\d*$/i;

/** Names from textbooks and other languages. */
const USUALLY_MEANT = new Map([
  ['ln', 'log'],
  ['e', 'exp(1)'],
  ['Pi', 'pi'],
  ['PI', 'pi'],
  ['printf', 'fprintf'],
  ['len', 'length'],
  ['integrate', 'int'],
  ['derivative', 'diff'],
  ['infinity', 'Inf'],
  ...['if', 'for', 'while', 'function', 'switch'].map((keyword) => [`end${keyword}`, 'end'] as const),
  ...['sin', 'cos', 'tan', 'cot'].map((name) => [`arc${name}`, `a${name}`] as const),
]);

/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 ? table[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(
        table[i - 1][j] + 1,
        row[j - 1] + 1,
        table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
    table.push(row);
  }
  return table[a.length][b.length];
}

function nearestName(name: string, known: readonly string[]): string | undefined {
  if (name.length > 64) return undefined;
  let nearest: string | undefined;
  let least = name.length < 3 ? 1 : name.length < 6 ? 2 : 3;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least + 1) continue;
    const edits = editDistance(name.toLowerCase(), candidate.toLowerCase());
    // Of two names as near, one that begins the misspelt name is the likelier: sinn is sin, not sign.
    const distance =
      edits + (candidate[0] === name[0] ? 0 : 0.5) - (name.startsWith(candidate) && edits === 1 ? 0.1 : 0);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

export function undefinedName(name: string, isCalled: boolean, known: readonly string[]): IdentifiedError {
  const reason = whyAbsent(name);
  if (reason && (isCalled || name.length > 2)) return new IdentifiedError('MATLAB:UndefinedFunction', reason);
  const looksLikeSymbol = /^[A-Za-z]{1,2}_?\d*$/.test(name) || GREEK.test(name);
  const meant = USUALLY_MEANT.get(name) ?? (looksLikeSymbol ? undefined : nearestName(name, known));
  const advice = [
    meant && `Did you mean ${meant}?`,
    !isCalled && (looksLikeSymbol || !meant) && `To make it a symbolic variable, write syms ${name} first.`,
    isCalled && looksLikeSymbol && !meant && `To make it a symbolic function, write syms ${name}(x) first.`,
  ];
  const message = [`Undefined function or variable '${name}'.`, ...advice.filter(Boolean)].join(' ');
  return new IdentifiedError('MATLAB:UndefinedFunction', message);
}
