import { CONSTANTS, LIBRARY } from '../../../mupad/library/index.ts';
import { KEYWORDS } from '../../../mupad/syntax/tokens.ts';
import type { Runtime } from '../../api/index.ts';
import { OWN_ENGINE, withEngine } from './engines.ts';

/** For completion: the reader's own names, and then the library's. */
export function knownNames(runtime: Runtime): string[] {
  const own = withEngine(OWN_ENGINE, runtime, (machine) => [...machine.values.keys()].sort());
  const given = [...LIBRARY.entries.keys(), ...CONSTANTS.keys(), ...KEYWORDS.mupad, 'DIGITS'].sort();
  return [...new Set([...own, ...given])];
}
