/** Finds functions by name, by MuPAD name, or by what they do. Their pages are too alike for full-text search to rank. */
export interface Findable {
  readonly address: string;
  readonly names: readonly string[];
  readonly mupad: readonly string[];
  readonly description: string;
  readonly keywords: readonly string[];
}

const MOST_RESULTS = 5;
const FILLERS = new Set('a an the of to in for and with how do i my find'.split(' '));

/** Lower case, and without a plural's ending. */
function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return words.filter((word) => !FILLERS.has(word)).map((word) => word.replace(/(?<=..[^s])s$/, ''));
}

function score({ names, mupad, description, keywords }: Findable, query: string): number {
  const typed = query.trim().replace(/\(.*/, '');
  if (names.includes(typed)) return 9;
  if (mupad.includes(typed)) return 8;
  const spellings = [...names, ...mupad.flatMap((name) => [name, name.replace(/.*::/, '')])].map((name) =>
    name.toLowerCase(),
  );
  if (spellings.includes(typed.toLowerCase())) return 7;
  const words = wordsOf(query);
  if (words.length === 0 || typed.length < 2) return 0;
  if (keywords.some((keyword) => wordsOf(keyword).join() === words.join())) return 6;
  if (spellings.some((name) => name.startsWith(typed.toLowerCase()))) return 5;
  const known = wordsOf([...names, description, ...keywords].join(' '));
  if (words.every((word) => known.includes(word))) return 4;
  return words.every((word) => known.some((each) => each.startsWith(word))) ? 3 : 0;
}

/** The best matches first. Of two that match equally, the shorter description is the closer. */
export function findFunctions(query: string, functions: readonly Findable[]): Findable[] {
  return functions
    .map((entry) => ({ entry, points: score(entry, query) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points || a.entry.description.length - b.entry.description.length)
    .slice(0, MOST_RESULTS)
    .map(({ entry }) => entry);
}
