/** What the console keeps in the browser between visits. Blocked or damaged storage reads as empty. */
import type { DialectName } from '../../engine/matlab/api/dialect.ts';

export interface Memory {
  readonly dialect?: DialectName;
  readonly commands: readonly string[];
}

const KEY = 'symbook-console';
const VERSION = 1;

export function asDialect(value: unknown): DialectName | undefined {
  return value === 'classic' || value === 'current' ? value : undefined;
}

export function loadMemory(): Memory {
  try {
    const { version, dialect, commands } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    if (version !== VERSION) return { commands: [] };
    return { dialect: asDialect(dialect), commands: commands.map(String) };
  } catch {
    return { commands: [] };
  }
}

export function remember(change: Partial<Memory>): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...loadMemory(), ...change }));
  } catch {
    // The console works without storage; it only forgets.
  }
}
