/** The guide's chapters in reading order, by their folder under content/guide/. */
export const CHAPTERS: Record<string, string> = {
  'getting-started': 'Getting started',
  calculus: 'Calculus',
  algebra: 'Algebra',
  precision: 'Precision',
  'linear-algebra': 'Linear algebra',
  equations: 'Equations',
  transforms: 'Transforms',
  'special-functions': 'Special functions',
  plotting: 'Plotting',
  code: 'Generating code',
  scripts: 'Your own scripts',
  mupad: 'MuPAD',
};

/** The values that a reference page's `category` may take, in the order of the index. */
export const CATEGORIES: Record<string, string> = {
  basics: 'Symbols and expressions',
  assumptions: 'Assumptions and logic',
  conversions: 'Conversions',
  elementary: 'Elementary functions',
  numbers: 'Numbers and rounding',
  calculus: 'Calculus',
  algebra: 'Algebra and simplification',
  polynomials: 'Polynomials',
  precision: 'Variable precision',
  'linear-algebra': 'Matrices and linear algebra',
  equations: 'Equations',
  transforms: 'Transforms',
  'special-functions': 'Special functions',
  plotting: 'Plotting',
  tools: 'Calculators',
  code: 'Printing and code generation',
  mupad: 'MuPAD',
};

/** A page's address within the site, from its path under content/: `reference/diff`. Case is kept. */
export function pageId(path: string): string {
  return path.replace(/\.mdx$/, '').replace(/\/index$/, '');
}

/** Puts the site's base path before an address that starts at the site's root. */
export function withBase(base: string, address: string): string {
  return base.replace(/\/$/, '') + address;
}
