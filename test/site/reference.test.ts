import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { LIBRARY } from '../../engine/mupad/library/index.ts';
import { readPages } from '../../site/checks/pages.ts';
import { linkerFor } from '../../site/render/function-links.ts';
import { findFunctions } from '../../site/search/functions.ts';

/** The functions of the 2008 toolbox. */
const TOOLBOX =
  `ccode ceil coeffs collect colspace compose conj cosint det diag diff digits dirac doc double dsolve eig
  eq evalin expm expand ezcontour ezcontourf ezmesh ezmeshc ezplot ezplot3 ezpolar ezsurf ezsurfc factor
  feval findsym finverse fix floor fortran fourier frac funtool getVar heaviside horner hypergeom
  ifourier ilaplace imag int int8 int16 int32 int64 inv iztrans jacobian jordan lambertw laplace latex
  limit log10 log2 matlabFunction mfun mfunlist mod mupad mupadwelcome null numden openmn openmu poly
  poly2sym pretty quorem rank real reset round rref rsums setVar simple simplify single sinint size
  solve sort subexpr subs svd sym symengine syms sym2poly symsum symvar taylor taylortool tril triu
  uint8 uint16 uint32 uint64 vpa zeta ztrans`.split(/\s+/);

const pages = readPages('content').filter(({ functions }) => functions.length > 0);
const findables = pages.map(({ path, id, functions }) => {
  const { description, mupad = [], keywords = [] } = parse(readFileSync(path, 'utf8').split('---')[1]);
  return { address: id, names: functions, description, mupad, keywords };
});

function isMentioned(name: string, fence: RegExp): boolean {
  const body = pages.find(({ functions }) => functions.includes(name))?.body ?? '';
  return [...body.matchAll(fence)].some(([, code]) => new RegExp(`\\b${name}\\b`).test(code));
}

test('every function of the toolbox, and every other that has a page, has its calling forms', () => {
  const names = [...TOOLBOX, ...pages.flatMap(({ functions }) => functions)];
  expect(names.filter((name) => !isMentioned(name, /```matlab norun\n([^`]*)/g))).toEqual([]);
});

test('every function of the toolbox is used in an example that the build checks', () => {
  expect(TOOLBOX.filter((name) => !isMentioned(name, /```matlab(?! norun).*\n([^`]*)/g))).toEqual([]);
});

test('the MuPAD names on the pages are in its library', () => {
  const names = findables.flatMap(({ mupad }) => mupad);
  expect(names.filter((name) => !LIBRARY.entries.has(name))).toEqual(['DIGITS']);
});

test.each([
  ['int', 'int'],
  ['cos', 'sin'],
  ['Taylor', 'taylor'],
  ['diff(f, x)', 'diff'],
  ['linalg::nullspace', 'null'],
  ['gaussJordan', 'rref'],
  ['ln', 'log'],
  ['partial fractions', 'partfrac'],
  ['partial frac', 'partfrac'],
  ['find the derivative', 'diff'],
  ['eigenvalues', 'eig'],
  ['differential equations', 'dsolve'],
  ['inverse Laplace transform', 'ilaplace'],
  ['greatest common divisor', 'gcd'],
])('a search for "%s" finds %s first', (query, name) => {
  expect(findFunctions(query, findables)[0].address).toBe(`reference/${name}`);
});

test.each(['', ' ', '(', 'zzzz'])('a search for "%s" finds nothing', (query) => {
  expect(findFunctions(query, findables)).toEqual([]);
});

test("a page links neither to itself nor to a function that has its variable's name", () => {
  const own = pages.find(({ id }) => id === 'reference/sin');
  const example = {
    code: 'syms beta\nroot = gamma(beta) == 1',
    language: 'matlab',
    dialect: 'classic',
    expectsError: false,
  } as const;
  const links = ['gamma', 'beta', 'root', 'cos', 'nowhere'].map(linkerFor(pages, own, [example]));
  expect(links).toEqual(['/reference/gamma/', undefined, undefined, undefined, undefined]);
});
