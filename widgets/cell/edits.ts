/**
 * A reader's edits, kept in the browser, a record for each page. An edit is filed under the code that it replaced, so it
 * follows its cell when the page is rearranged, and never lands on a different example.
 * Blocked or damaged storage reads as empty, and a later release's record is left alone.
 */
export interface CellPlace {
  readonly page: string;
  readonly source: string;
  /** How many cells above it have the same source. */
  readonly repeat: number;
}

interface Edit extends Omit<CellPlace, 'page'> {
  readonly code: string;
}

const VERSION = 1;

const keyOf = ({ page }: CellPlace) => `symbook-edits ${page}`;
const isAt = (edit: Edit, { source, repeat }: CellPlace) => edit.source === source && edit.repeat === repeat;

/** Undefined if the record is not ours to change. */
function editsOnPage(place: CellPlace): Edit[] | undefined {
  try {
    const { version, edits } = JSON.parse(localStorage.getItem(keyOf(place)) ?? '{}');
    if (version > VERSION) return undefined;
    return version === VERSION ? edits.filter((edit?: Edit) => typeof edit?.code === 'string') : [];
  } catch {
    return [];
  }
}

export function loadEdit(place: CellPlace): string | undefined {
  return editsOnPage(place)?.find((edit) => isAt(edit, place))?.code;
}

/** Saving the source itself removes the edit. */
export function saveEdit(place: CellPlace, code: string): void {
  const others = editsOnPage(place)?.filter((edit) => !isAt(edit, place));
  if (!others) return;
  const { source, repeat } = place;
  const edits = code === source ? others : [...others, { source, repeat, code }];
  try {
    if (edits.length === 0) localStorage.removeItem(keyOf(place));
    else localStorage.setItem(keyOf(place), JSON.stringify({ version: VERSION, edits }));
  } catch {
    // The cell works without storage; it only forgets.
  }
}
