import { toLink } from '../console/link.ts';
import type { Run } from '../worker/cell-protocol.ts';
import { withWhatItNeeds } from './needs.ts';

/** The fragment that brings a cell to the console. It is loaded apart, when the reader first reaches for a link. */
export function shareLink(run: Run, above: readonly Run[]): string {
  return toLink(withWhatItNeeds(run, above));
}
