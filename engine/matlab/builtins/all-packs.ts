/** Every pack, loaded at once, in the order of `packs.ts`. Only the library's entry and the build import this. */
import type { Pack } from '../api/builtin.ts';
import { pack as algebra } from './algebra/index.ts';
import { pack as arrays } from './arrays/index.ts';
import { pack as base } from './base/index.ts';
import { pack as code } from './code/index.ts';
import { pack as containers } from './containers/index.ts';
import { pack as dialogs } from './dialogs/index.ts';
import { pack as files } from './files/index.ts';
import { pack as help } from './help/index.ts';
import { pack as integrals } from './integrals/index.ts';
import { pack as limits } from './limits/index.ts';
import { pack as vectors } from './linear/index.ts';
import { pack as numericMatrices } from './linear/numeric/index.ts';
import { pack as roots } from './linear/roots.ts';
import { pack as symbolicMatrices } from './linear/symbolic/index.ts';
import { pack as methods } from './methods/index.ts';
import { pack as mupad } from './mupad/index.ts';
import { pack as engineMethods } from './mupad/methods.ts';
import { pack as notebooks } from './mupad/notebooks.ts';
import { pack as neighbours } from './neighbours/index.ts';
import { pack as numbers } from './numbers/index.ts';
import { pack as ode } from './ode/index.ts';
import type { PackName } from './packs.ts';
import { pack as plot } from './plot/index.ts';
import { pack as plotData } from './plot-data/index.ts';
import { pack as plotFiles } from './plot-files/index.ts';
import { pack as plotFunctions } from './plot-functions/index.ts';
import { pack as signals } from './signals/index.ts';
import { pack as simplify } from './simplify/index.ts';
import { pack as solve } from './solve/index.ts';
import { pack as special } from './special/index.ts';
import { pack as steps } from './steps/index.ts';
import { pack as structure } from './structure/index.ts';
import { pack as symbolic } from './symbolic/index.ts';
import { pack as symbolicArrays } from './symbolic-arrays/index.ts';
import { pack as tables } from './tables/index.ts';
import { pack as text } from './text/index.ts';
import { pack as tools } from './tools/index.ts';
import { pack as transforms } from './transforms/index.ts';
import { pack as vectorCalculus } from './vector-calculus/index.ts';
import { pack as vpa } from './vpa/index.ts';

export const ALL_PACKS: Readonly<Record<PackName, Pack>> = {
  base,
  algebra,
  symbolicArrays,
  symbolic,
  text,
  containers,
  arrays,
  numbers,
  files,
  vpa,
  special,
  simplify,
  limits,
  integrals,
  roots,
  vectorCalculus,
  code,
  vectors,
  numericMatrices,
  symbolicMatrices,
  solve,
  ode,
  transforms,
  methods,
  signals,
  plot,
  plotData,
  plotFunctions,
  plotFiles,
  engineMethods,
  notebooks,
  mupad,
  neighbours,
  structure,
  tables,
  dialogs,
  help,
  steps,
  tools,
};
