/** Maple code as MuPAD code: it is parsed in Maple's syntax, and its names are then rewritten by the table in `names.ts`. */

import type { Expr } from '../../expr/index.ts';
import { parse } from '../syntax/parser.ts';
import { operation, placed } from '../syntax/tokens.ts';
import { type Block, NOWHERE, type Node, type Place, type Source } from '../syntax/tree.ts';
import { MAPLE_NAMES } from './names.ts';

interface Rule {
  readonly parameters: readonly string[];
  readonly meaning: Node;
}

const parsed = (text: string) => parse({ text }, 'maple')[0].node;

/** Under `name` for a bare name, and `name/2` for a call with two arguments. */
const RULES: ReadonlyMap<string, Rule> = new Map(
  MAPLE_NAMES.map(([form, meaning]) => {
    const [name, ...parameters] = form.split(/[(), ]+/).filter(Boolean);
    const node = meaning === 'return' ? placed(NOWHERE, { kind: 'name', text: meaning }) : parsed(meaning);
    return [form.includes('(') ? `${name}/${parameters.length}` : name, { parameters, meaning: node }];
  }),
);

const PACKAGES = [
  'linalg',
  'LinearAlgebra',
  'inttrans',
  'Tensor',
  'combinat',
  'numtheory',
  'plots',
  'student',
];

function isNode(part: unknown): part is Node {
  return typeof part === 'object' && part !== null && 'kind' in part && 'place' in part;
}

/** The same tree with each node directly below this one changed. Code is plain data, so one walk serves every kind. */
function mapBelow(node: Node, change: (child: Node) => Node): Node {
  const visit = (part: unknown): unknown => {
    if (isNode(part)) return change(part);
    return Array.isArray(part)
      ? part.map(visit)
      : typeof part === 'object' && part !== null
        ? fields(part)
        : part;
  };
  const fields = (part: object) =>
    Object.fromEntries(
      Object.entries(part).map(([key, value]) => [key, key === 'place' ? value : visit(value)]),
    );
  return node.kind === 'value' ? node : (fields(node) as Node);
}

/** The meaning with the arguments put in, placed where the reader wrote the call. */
function filled({ parameters, meaning }: Rule, args: readonly Node[], place: Place): Node {
  const fill = (node: Node): Node =>
    (node.kind === 'name' && args[parameters.indexOf(node.text)]) || { ...mapBelow(node, fill), place };
  return fill(meaning);
}

/** linalg[det], LinearAlgebra:-Determinant and simplify[radical] all name a function that needs no package here. */
function unpackaged(head: Node): Node {
  const base = head.kind === 'index' || head.kind === 'slot' ? head.base : undefined;
  const inner =
    head.kind === 'slot'
      ? head.name
      : head.kind === 'index' && head.args[0]?.kind === 'name'
        ? head.args[0].text
        : undefined;
  if (base?.kind !== 'name') return head;
  return base.text === 'simplify'
    ? base
    : inner && PACKAGES.includes(base.text)
      ? placed(head.place, { kind: 'name', text: inner })
      : head;
}

function translated(node: Node): Node {
  if (node.kind === 'name') {
    const rule = RULES.get(node.text);
    return rule ? filled(rule, [], node.place) : node;
  }
  if (node.kind !== 'call') return mapBelow(node, translated);
  const [head, args] = [unpackaged(node.head), node.args.map(translated)];
  if (head.kind === 'index' && head.base.kind === 'name' && head.base.text === 'log')
    return operation(node.place, 'log', ...head.args.map(translated), ...args);
  if (head.kind !== 'name') return { ...node, head: translated(head), args };
  const rule = RULES.get(`${head.text}/${args.length}`);
  if (rule) return filled(rule, args, node.place);
  // Euler's constant is gamma, but a call of gamma can only be MATLAB's function.
  const meant = head.text === 'gamma' ? head : translated(head);
  return { ...node, head: meant === head ? operation(head.place, '_mapleFunction', head) : meant, args };
}

export function parseMaple(source: Source): Block {
  return parse(source, 'maple').map(({ node, isShown }) => ({ node: translated(node), isShown }));
}

/** A call of a Maple function with values for its arguments. */
export function mapleCall(name: string, args: readonly Expr[]): Node {
  const head = parse({ text: name }, 'maple')[0]?.node ?? placed(NOWHERE, { kind: 'name', text: name });
  return translated(
    placed(NOWHERE, {
      kind: 'call',
      head,
      args: args.map((value) => placed(NOWHERE, { kind: 'value', value })),
    }),
  );
}

/** The MuPAD function that does the work of a Maple one, for its help. */
export function mupadNameFor(name: string): string {
  const form = MAPLE_NAMES.find(([written]) => written.split('(')[0] === name)?.[1];
  const special: Readonly<Record<string, string>> = {
    convert: 'rewrite',
    dsolve: 'ode',
    rsolve: 'rec',
    fsolve: 'numeric::solve',
    seq: '_seqgen',
  };
  return special[name] ?? (form && !form.startsWith('_') ? form.split('(')[0].replace(':-', '::') : name);
}
