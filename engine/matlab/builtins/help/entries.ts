/** The opening of each reference page. The build fills this list from content/reference; see vite.config.ts. */
export interface HelpEntry {
  /** The page's own name comes first. */
  readonly names: readonly string[];
  readonly text: string;
}

export const HELP_ENTRIES: readonly HelpEntry[] = [];
