/** What a reader has done in each exercise, kept in the browser. Blocked or damaged storage reads as empty. */

export interface Progress {
  readonly text: string;
  readonly tries: number;
  /** Whether `text` was judged correct. */
  readonly isSolved: boolean;
}

export const UNTRIED: Progress = { text: '', tries: 0, isSolved: false };

const KEY = 'symbook-exercises';
const VERSION = 1;

function loadAll(): Record<string, Partial<Progress> | undefined> {
  try {
    const { version, exercises } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return version === VERSION ? { ...exercises } : {};
  } catch {
    return {};
  }
}

function store(exercises: object): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, exercises }));
  } catch {
    // Exercises work without storage; they only forget.
  }
}

export function loadProgress(id: string): Progress {
  const { text, tries, isSolved } = loadAll()[id] ?? {};
  return typeof text === 'string'
    ? { text, tries: Number(tries) || 0, isSolved: isSolved === true }
    : UNTRIED;
}

export function saveProgress(id: string, progress: Progress | undefined): void {
  store({ ...loadAll(), [id]: progress });
}

export function clearAllProgress(): void {
  store({});
}
