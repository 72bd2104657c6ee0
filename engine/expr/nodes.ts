/** Allocates nodes and works out their measures. The caller vouches for the canonical form. */
import type { Decimal } from 'decimal.js';
import { checkLimit } from '../number/limits.ts';
import type { MathFunction } from './function.ts';
import {
  type Call,
  type ConstantExpr,
  type ConstantName,
  type Expr,
  Flag,
  type FloatExpr,
  type NumberExpr,
  type Power,
  type Product,
  type RationalExpr,
  type Sum,
  type SymbolExpr,
} from './types.ts';

const FIRST_SYMBOL_BIT = 6;
const SYMBOL_BITS = 24;

/** Hashes stay within 30 bits, which JavaScript engines store without allocating. */
function mix(hash: number, next: number): number {
  const mixed = Math.imul(hash ^ next, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

function hashText(text: string): number {
  let hash = 7;
  for (let k = 0; k < text.length; k++) hash = mix(hash, text.charCodeAt(k));
  return hash;
}

function hashInteger(n: bigint): number {
  return Number(BigInt.asIntN(31, n));
}

export function rationalNode(num: bigint, den: bigint): RationalExpr {
  const hash = mix(mix(1, hashInteger(num)), den === 1n ? 1 : hashInteger(den));
  return { kind: 'rational', hash, size: 1, depth: 1, flags: 0, num, den };
}

export function floatNode(value: Decimal, digits: number): FloatExpr {
  const hash = mix(mix(value.s, value.e), value.d[0]);
  return { kind: 'float', hash, size: 1, depth: 1, flags: Flag.float, value, digits };
}

export function constantNode(name: ConstantName): ConstantExpr {
  const flags = name === 'i' ? Flag.imaginary : name === 'Inf' || name === 'NaN' ? Flag.nonFinite : 0;
  return { kind: 'constant', hash: mix(2, hashText(name)), size: 1, depth: 1, flags, name };
}

export function symbolNode(name: string): SymbolExpr {
  const hash = hashText(name);
  const flags = Flag.symbol | (1 << (FIRST_SYMBOL_BIT + (hash % SYMBOL_BITS)));
  return { kind: 'symbol', hash, size: 1, depth: 1, flags, name };
}

function measure(seed: number, parts: readonly Expr[]) {
  let hash = seed;
  let size = 1;
  let depth = 0;
  let flags = 0;
  for (const part of parts) {
    hash = mix(hash, part.hash);
    size += part.size;
    flags |= part.flags;
    if (part.depth > depth) depth = part.depth;
  }
  if (depth >= 1000 || size > 1_000_000) {
    checkLimit('expressionDepth', depth + 1);
    checkLimit('terms', parts.length);
    checkLimit('expressionSize', size);
  }
  return { hash, size, depth: depth + 1, flags };
}

function withPendingFloat(flags: number): number {
  return flags & Flag.float && !(flags & Flag.symbol) ? flags | Flag.pendingFloat : flags;
}

export function sumNode(terms: readonly Expr[]): Sum {
  const { hash, size, depth, flags } = measure(3, terms);
  return { kind: 'sum', hash, size, depth, flags, terms };
}

export function productNode(coefficient: NumberExpr, factors: readonly Expr[], held = false): Product {
  const { hash, size, depth, flags } = measure(mix(4, coefficient.hash), factors);
  return { kind: 'product', hash, size, depth, flags: flags | coefficient.flags, coefficient, factors, held };
}

export function powerNode(base: Expr, exponent: Expr): Power {
  const { hash, size, depth, flags } = measure(5, [base, exponent]);
  return { kind: 'power', hash, size, depth, flags: withPendingFloat(flags), base, exponent };
}

export function callNode(fn: MathFunction, args: readonly Expr[]): Call {
  const { hash, size, depth, flags } = measure(hashText(fn.name), args);
  const own = fn.numeric || fn.evaluate ? withPendingFloat(flags) : flags;
  return { kind: 'call', hash, size, depth, flags: own | Flag.call, fn, args };
}
