/**
 * Every pack of builtins, in the order in which guards are tried. A new pack adds a line here and one in
 * `all-packs.ts`; the type checker keeps the two in step.
 */
import type { Pack } from '../api/builtin.ts';

export const PACK_LOADERS = {
  base: () => import('./base/index.ts'),
  // Before the symbolic pack, whose mod does not know polynomials.
  algebra: () => import('./algebra/index.ts'),
  // Before it too, for round with a number of places.
  symbolicArrays: () => import('./symbolic-arrays/index.ts'),
  symbolic: () => import('./symbolic/index.ts'),
  text: () => import('./text/index.ts'),
  containers: () => import('./containers/index.ts'),
  arrays: () => import('./arrays/index.ts'),
  numbers: () => import('./numbers/index.ts'),
  files: () => import('./files/index.ts'),
  vpa: () => import('./vpa/index.ts'),
  special: () => import('./special/index.ts'),
  simplify: () => import('./simplify/index.ts'),
  limits: () => import('./limits/index.ts'),
  integrals: () => import('./integrals/index.ts'),
  roots: () => import('./linear/roots.ts'),
  vectorCalculus: () => import('./vector-calculus/index.ts'),
  code: () => import('./code/index.ts'),
  vectors: () => import('./linear/index.ts'),
  numericMatrices: () => import('./linear/numeric/index.ts'),
  symbolicMatrices: () => import('./linear/symbolic/index.ts'),
  solve: () => import('./solve/index.ts'),
  ode: () => import('./ode/index.ts'),
  transforms: () => import('./transforms/index.ts'),
  methods: () => import('./methods/index.ts'),
  signals: () => import('./signals/index.ts'),
  plot: () => import('./plot/index.ts'),
  plotData: () => import('./plot-data/index.ts'),
  plotFunctions: () => import('./plot-functions/index.ts'),
  plotFiles: () => import('./plot-files/index.ts'),
  engineMethods: () => import('./mupad/methods.ts'),
  notebooks: () => import('./mupad/notebooks.ts'),
  mupad: () => import('./mupad/index.ts'),
  neighbours: () => import('./neighbours/index.ts'),
  structure: () => import('./structure/index.ts'),
  tables: () => import('./tables/index.ts'),
  dialogs: () => import('./dialogs/index.ts'),
  help: () => import('./help/index.ts'),
  steps: () => import('./steps/index.ts'),
  tools: () => import('./tools/index.ts'),
} satisfies Record<string, () => Promise<{ readonly pack: Pack }>>;

export type PackName = keyof typeof PACK_LOADERS;

/** The packs with which a worker starts. */
export const CORE_PACKS: readonly PackName[] = ['base', 'symbolic'];
