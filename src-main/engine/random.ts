export interface Random {
  /** From 0 up to, but not including, 1. */
  uniform(): number;
  /** A whole number from 0 up to, but not including, `bound`. */
  integer(bound: number): number;
  /** A standard normal draw. */
  normal(): number;
}

/** MurmurHash3's finaliser: a bijection on 32 bits in which every input bit reaches every output bit. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** Blackman and Vigna's xoshiro128**, written out because the bootstrap draws one number for every row. */
class Xoshiro implements Random {
  private readonly state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 0x082efa98);

  constructor(key: string) {
    const { state } = this;
    for (let i = 0; i < key.length; i++) {
      for (let k = 0; k < 4; k++) state[k] = scramble(state[k] + key.charCodeAt(i)) + state[(k + 1) & 3];
    }
  }

  private next(): number {
    const { state } = this;
    const first = state[0];
    const second = state[1];
    const third = state[2] ^ first;
    const fourth = state[3] ^ second;
    state[0] = first ^ fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = rotate(fourth, 11);
    return Math.imul(rotate(Math.imul(second, 5), 7), 9);
  }

  uniform(): number {
    return ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 53;
  }

  integer(bound: number): number {
    return Math.floor(((this.next() >>> 0) / 2 ** 32) * bound);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }
}

/** Each `stream` under a seed is independent of the others, so work can be shared out in any order. */
export function createRandom(seed: number, ...stream: (number | string)[]): Random {
  return new Xoshiro(JSON.stringify([seed, ...stream]));
}

/** 0 to n − 1 in random order. */
export function permutation(random: Random, n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    const j = random.integer(i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}
