/** Mixes the bits of a 32-bit number, giving 30 bits so that V8 never boxes the result. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 2;
}

/** A seeded source of randomness: the same seed repeats a run. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = seed + scramble(seed / 2 ** 32);
  }

  /** A whole number from 0 to `limit` - 1. */
  below(limit: number): number {
    this.state[0] += 0x9e3779b9 | 0;
    return scramble(this.state[0]) % limit;
  }

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  /** A number from 0 up to, but not including, 1. */
  fraction(): number {
    return this.below(2 ** 29) / 2 ** 29;
  }

  shuffle<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}
