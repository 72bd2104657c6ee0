/**
 * The five rules of a first course. Each replaces the function, on one strip, by the polynomial through its values
 * at a few nodes. That polynomial is what is drawn, and its area is the weighted sum.
 */
import { evenlySpaced, type Field, type Point, type Range } from '../plot/index.ts';

/** Nodes are parts of the strip's width. Simpson's rule takes each strip's midpoint, so any number of strips will do. */
const RULES = {
  left: { nodes: [0], weights: [1] },
  right: { nodes: [1], weights: [1] },
  midpoint: { nodes: [0.5], weights: [1] },
  trapezoid: { nodes: [0, 1], weights: [1 / 2, 1 / 2] },
  simpson: { nodes: [0, 0.5, 1], weights: [1 / 6, 4 / 6, 1 / 6] },
};

export type RuleName = keyof typeof RULES;
export const RULE_NAMES = Object.keys(RULES) as RuleName[];

export interface Strips {
  readonly rule: RuleName;
  readonly edges: readonly number[];
  /** For each of the rule's nodes, its place and the function's value in every strip. */
  readonly samples: readonly { readonly x: Float64Array; readonly y: Float64Array }[];
}

export function stripsOf(f: Field, domain: Range, count: number, rule: RuleName): Strips {
  const edges = evenlySpaced(domain, count + 1);
  const samples = RULES[rule].nodes.map((node) => {
    const x = new Float64Array(count).map((_, k) => (1 - node) * edges[k] + node * edges[k + 1]);
    return { x, y: f(x) };
  });
  return { rule, edges, samples };
}

/** Not finite if the function has no real value at some node. */
export function sumOf({ rule, edges, samples }: Strips): number {
  const width = (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
  return width * total(samples.map(({ y }, k) => RULES[rule].weights[k] * total(y)));
}

/** Neumaier's compensated sum, so that rounding does not hide the error of the rule itself. */
function total(values: Iterable<number>): number {
  let [sum, lost] = [0, 0];
  for (const value of values) {
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** The outline of each strip that has one: up from the axis, along the interpolating polynomial, and down. */
export function outlinesOf({ rule, edges, samples }: Strips): Point[][] {
  const { nodes } = RULES[rule];
  const pointsOnArc = Math.max(3, Math.ceil(120 / edges.length));
  const parts = evenlySpaced([0, 1], nodes.length > 2 ? pointsOnArc : 2);
  const lagrange = (j: number, part: number) =>
    nodes.reduce((value, node, i) => (i === j ? value : (value * (part - node)) / (nodes[j] - node)), 1);
  const outlines = edges.slice(1).map((end, k) => {
    const height = (part: number) => samples.reduce((sum, { y }, j) => sum + y[k] * lagrange(j, part), 0);
    const top = parts.map((part) => [edges[k] + part * (end - edges[k]), height(part)]);
    return [[edges[k], 0], ...top, [end, 0]];
  });
  return outlines.filter((outline) => outline.every(([, y]) => Number.isFinite(y)));
}
