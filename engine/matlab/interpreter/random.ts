/** The Mersenne Twister of Matsumoto and Nishimura (1998), seeded as MATLAB's `rng` seeds it. */

const SIZE = 624;
const SHIFT = 397;
const DEFAULT_SEED = 5489;

export class Random {
  #words = new Uint32Array(SIZE);
  #next = SIZE;

  constructor(seed = 0) {
    const words = this.#words;
    words[0] = seed || DEFAULT_SEED;
    for (let k = 1; k < SIZE; k++) words[k] = Math.imul(1812433253, words[k - 1] ^ (words[k - 1] >>> 30)) + k;
  }

  copy(): Random {
    const twin = new Random();
    twin.#words = this.#words.slice();
    twin.#next = this.#next;
    return twin;
  }

  /** 53 random bits, never all zero. */
  uniform(): number {
    return ((this.#word() >>> 5) * 2 ** 26 + (this.#word() >>> 6)) / 2 ** 53 || this.uniform();
  }

  #word(): number {
    const words = this.#words;
    const k = this.#next % SIZE;
    const mixed = (words[k] & 0x80000000) | (words[(k + 1) % SIZE] & 0x7fffffff);
    words[k] = words[(k + SHIFT) % SIZE] ^ (mixed >>> 1) ^ (mixed & 1 ? 0x9908b0df : 0);
    this.#next = k + 1;
    let y = words[k] ^ (words[k] >>> 11);
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return y ^ (y >>> 18);
  }
}
