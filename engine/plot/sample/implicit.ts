import { chainsOf, type Node } from '../draw/levels.ts';
import type { Range } from '../figure.ts';
import { between, entryAt, evenlySpaced, type Point } from '../values.ts';
import { type Bracket, type Field, narrow } from './field.ts';
import { tabulate } from './surface.ts';

/**
 * The curve f(x, y) = 0, with NaN at its gaps. Each change of sign is bisected, and is dropped unless the values
 * shrink: across a pole or a jump they do not.
 */
export function sampleImplicit(f: Field, xRange: Range, yRange: Range, count = 201): Point[][] {
  const [xs, ys] = [evenlySpaced(xRange, count), evenlySpaced(yRange, count + 2)];
  const grid = { x: [xs], y: ys.map((y) => [y]), z: tabulate(f, xs, ys) };
  const chains = chainsOf(grid, 0, false);
  const probe = ([i, j]: Node) => ({ at: [xs[j], ys[i]], value: entryAt(grid.z, i, j) });
  const wide = chains.flat().map(([high, low]): Bracket => [probe(high), probe(low)]);
  const roots = narrow(f, wide, 12, (_, middle) => !(middle >= 0)).map(([a, b], k) => {
    const fall = a.value - b.value;
    const isRoot = fall < 0.3 * (wide[k][0].value - wide[k][1].value);
    return isRoot ? between(a.at, b.at, a.value / fall) : [NaN, NaN];
  });
  return chains.map((chain) => roots.splice(0, chain.length));
}
