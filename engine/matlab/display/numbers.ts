/** One double as text, in the manners of C's printf. Exact ties round to even, as they do there. */

const MOST_DIGITS = 100;

/** JavaScript rounds an exact tie away from zero. This takes the result back when it ends in an odd digit. */
function tieToEven(rounded: string, longer: () => string, extraDigits: number): string {
  if (!/[13579](e|$)/.test(rounded)) return rounded;
  const tie = new RegExp(`^(.*[02468])\\.?50{${extraDigits - 1}}(e.*)?$`).exec(longer());
  return tie ? tie[1] + (tie[2] ?? '') : rounded;
}

/** `%.Nf` for a finite number. */
export function fixed(x: number, decimals: number): string {
  if (x < 0 || Object.is(x, -0)) return `-${fixed(-x, decimals)}`;
  if (x >= 1e21) return BigInt(x) + (decimals > 0 ? `.${'0'.repeat(decimals)}` : '');
  if (decimals >= MOST_DIGITS) return x.toFixed(MOST_DIGITS) + '0'.repeat(decimals - MOST_DIGITS);
  const rounded = x.toFixed(decimals);
  const mayTie = Number.isInteger(x * 2 ** (decimals + 1));
  return mayTie ? tieToEven(rounded, () => x.toFixed(decimals + 1), 1) : rounded;
}

/** `%.Ne` for a finite number. */
export function exponential(x: number, decimals: number): string {
  const kept = Math.min(decimals, MOST_DIGITS - 30);
  const [mantissa, exponent] = tieToEven(x.toExponential(kept), () => x.toExponential(kept + 30), 30).split(
    'e',
  );
  return `${mantissa}${'0'.repeat(decimals - kept)}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

export function nonFiniteText(x: number): string | undefined {
  if (Number.isFinite(x)) return undefined;
  return Number.isNaN(x) ? 'NaN' : x > 0 ? 'Inf' : '-Inf';
}

/** `%.Ng`. */
export function general(x: number, significant: number, keepZeros = false): string {
  const special = nonFiniteText(x);
  if (special) return special;
  const digits = Math.max(1, keepZeros ? significant : Math.min(significant, MOST_DIGITS));
  const scientific = exponential(x, digits - 1);
  const exponent = Number(scientific.split('e')[1]);
  const text = exponent < -4 || exponent >= digits ? scientific : fixed(x, digits - 1 - exponent);
  return keepZeros ? text : text.replace(/(\.\d*?)0*(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');
}

/** The significant digits with which `num2str` shows numbers up to this size: four after the point. */
export function defaultDigits(largest: number): number {
  return Number.isFinite(largest) && largest > 0
    ? Math.min(16, Math.max(Math.floor(Math.log10(largest)), 0) + 5)
    : 5;
}

export function joinComplex(re: string, im: string, space = ''): string {
  return `${re}${space}${im.startsWith('-') ? '-' : '+'}${space}${im.replace('-', '')}i`;
}

/** A number as `num2str` and `string` write it. */
export function numberToText(re: number, im?: number): string {
  const part = (x: number) =>
    general(x + 0, Number.isInteger(x) ? 16 : defaultDigits(Math.max(Math.abs(re), Math.abs(im ?? 0))));
  return im === undefined ? part(re) : joinComplex(part(re), part(im));
}

/** The shortest text that reads back as the same double. */
export function shortestText(re: number, im = 0): string {
  const part = (x: number) => nonFiniteText(x) ?? String(x);
  return im === 0 ? part(re) : joinComplex(part(re), part(im), ' ');
}

/** The convergent of the continued fraction that first comes within the tolerance. */
export function nearRatio(x: number, tolerance: number): [number, number] {
  if (!Number.isFinite(x)) return [Number.isNaN(x) ? 0 : Math.sign(x), 0];
  let [p, q, previousP, previousQ] = [1, 0, 0, 1];
  for (let rest = x; Number.isFinite(rest) && (q === 0 || Math.abs(p / q - x) > tolerance); ) {
    const whole = Math.round(rest);
    [p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q];
    rest = 1 / (rest - whole);
  }
  return [p * Math.sign(q) + 0, Math.abs(q)];
}
