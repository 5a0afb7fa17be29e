import type { Random } from '../../../core/random';
import { Bitmap } from '../../../screen/pixels';
import { FIELD } from './field';

const SHAPE = Bitmap.of(['..######..', '.########.', '##########', '###....###']);
const LEFTS = [7, 26, 44, 63];

export const BUNKERS = { top: 34, height: SHAPE.height } as const;

/** The shelters above the cannon, which wear away pixel by pixel. */
export class Bunkers {
  /** Grows with every change, so that a picture of them can be kept until then. */
  wear = 0;
  private readonly pixels = new Bitmap(FIELD.width, BUNKERS.height);

  constructor() {
    for (const left of LEFTS) this.pixels.stamp(SHAPE, left, 0);
  }

  has(x: number, y: number): boolean {
    return this.pixels.has(Math.floor(x), Math.floor(y) - BUNKERS.top);
  }

  /** Takes the pixel that was hit, and by chance those beside and beyond it. */
  chip(x: number, y: number, heading: 1 | -1, random: Random): void {
    this.clear(x, y);
    for (const across of [-1, 0, 1]) {
      if (random.below(2) === 0) this.clear(x + across, across === 0 ? y + heading : y);
    }
  }

  clearBox(left: number, top: number, width: number, height: number): void {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) this.clear(x, y);
    }
  }

  private clear(x: number, y: number): void {
    if (!this.has(x, y)) return;
    this.pixels.set(Math.floor(x), Math.floor(y) - BUNKERS.top, false);
    this.wear++;
  }
}
