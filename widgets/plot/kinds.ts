import type { EasyKind } from '../../engine/plot/easy.ts';

/** For each kind of plot, its name in words and a formula that shows it well. */
export const KINDS: Readonly<
  Record<EasyKind, { readonly name: string; readonly f: string; readonly domain: string }>
> = {
  ezplot: { name: 'Curve', f: 'sin(a*x)/x', domain: '' },
  ezpolar: { name: 'Polar curve', f: '1 + 2*cos(3*t)', domain: '' },
  ezplot3: { name: 'Curve in space', f: 't*cos(6*t), t*sin(6*t), t', domain: '' },
  ezcontour: { name: 'Contours', f: 'sin(x) + cos(y) + x/3', domain: '' },
  ezcontourf: { name: 'Filled contours', f: 'sin(x) + cos(y) + x/3', domain: '' },
  ezmesh: { name: 'Mesh', f: 'x*exp(-x^2 - y^2)', domain: '[-2, 2]' },
  ezmeshc: { name: 'Mesh and contours', f: 'x*exp(-x^2 - y^2)', domain: '[-2, 2]' },
  ezsurf: { name: 'Surface', f: 'x*exp(-x^2 - y^2)', domain: '[-2, 2]' },
  ezsurfc: { name: 'Surface and contours', f: 'x*exp(-x^2 - y^2)', domain: '[-2, 2]' },
};

/** A change of kind keeps a formula that the reader wrote, and replaces one that was only the old kind's example. */
export function switchedTo(kind: EasyKind, f: string) {
  const isExample = Object.values(KINDS).some((each) => each.f === f);
  return isExample ? { kind, f: KINDS[kind].f, domain: KINDS[kind].domain } : { kind };
}
