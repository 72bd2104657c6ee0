/** Names in LaTeX. Whatever a name holds, the result is only ever text. */

const GREEK = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi rho sigma tau upsilon
   phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`.split(/\s+/),
);

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\backslash ',
  '^': '\\hat{}',
  '~': '\\sim ',
  ' ': '\\ ',
};

/** Combining marks, which follow the name that they stand over. */
const ACCENTS: Readonly<Record<string, string>> = {
  '\u0307': 'dot',
  '\u0308': 'ddot',
  '\u0302': 'hat',
  '\u0303': 'tilde',
  '\u0304': 'bar',
  '\u20d7': 'vec',
};

export function escapeLatex(text: string): string {
  return text.replace(/[\\^~ #$%&_{}]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

/** One letter in italics, and anything longer upright. */
export function plainName(name: string): string {
  return /^[A-Za-z]$/.test(name) ? name : `\\mathrm{${escapeLatex(name)}}`;
}

/** As a textbook sets it: alpha is a Greek letter, and x1, x_max and A1_2 have subscripts. */
export function typesetName(given: string): string {
  // MuPAD writes a Greek letter as &alpha;, a unit as unit::m, and a subscript as x[1].
  const joined = /^(&[A-Za-z]+;)([A-Za-z&].*)$/.exec(given);
  if (joined) return `${typesetName(joined[1])} ${typesetName(joined[2])}`;
  const accent = ACCENTS[given.slice(-1)];
  if (accent) return `\\${accent}{${typesetName(given.slice(0, -1))}}`;
  const name = given.replace(/&([A-Za-z]+);/g, '$1');
  if (name.startsWith('unit::')) return `\\mathrm{${escapeLatex(name.slice('unit::'.length))}}`;
  const indexed = /^(.+)\[([-\d, ]+)\]$/.exec(name);
  if (indexed) return `{${typesetName(indexed[1])}}_{${indexed[2]}}`;
  const word = (text: string) =>
    GREEK.has(text) ? `\\${text}` : /^\d+$/.test(text) ? text : plainName(text);
  const match = /^([A-Za-z]+)(\d*)((?:_[A-Za-z0-9]+)*)$/.exec(name);
  if (!match) return plainName(name);
  const subscripts = [match[2], ...match[3].split('_')].filter(Boolean);
  return subscripts.length ? `${word(match[1])}_{${subscripts.map(word).join(',')}}` : word(match[1]);
}
