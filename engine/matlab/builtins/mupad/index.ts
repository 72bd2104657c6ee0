/** MuPAD as a language of the session, its engine's handle, and Maple. The notebooks are a pack of their own. */

import { builtin, type Pack } from '../../api/index.ts';
import { OWN_ENGINE, runLanguage } from './engines.ts';
import { handleOf } from './handle.ts';
import { MAPLE_BUILTINS } from './maple.ts';
import { knownNames } from './names.ts';

export const pack: Pack = {
  builtins: [builtin('symengine', 0, () => handleOf(OWN_ENGINE)), ...MAPLE_BUILTINS],
  languages: { mupad: runLanguage },
  names: { mupad: knownNames },
};
