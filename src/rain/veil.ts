import type { Rect } from '../screen/geometry';
import { BLANK, type Glyph, widthOf } from '../screen/glyph';
import type { Grid } from '../screen/grid';
import { PLAIN, type Style } from '../screen/style';
import type { Rain } from './rain';

/** Marks in front of the rain, which can be taken back without drawing the screen anew. */
export class Veil {
  private dry: Rect | undefined;
  /** A column and a row for each marked cell, up to `length`. */
  private readonly marked: number[] = [];
  private length = 0;

  constructor(private readonly grid: Grid) {}

  /** Starts afresh on a cleared grid, and keeps the rain out of `dry`. */
  reset(dry: Rect | undefined): void {
    this.dry = dry;
    this.length = 0;
    if (!dry) return;
    for (let y = dry.y; y < dry.y + dry.rows; y++) {
      for (let x = dry.x; x < dry.x + dry.cols; x++) this.grid.veil(x, y, BLANK, PLAIN);
    }
  }

  mark(x: number, y: number, glyph: Glyph, style: Style): void {
    this.grid.veil(x, y, glyph, style);
    for (let half = 0; half < widthOf(glyph); half++) {
      this.marked[this.length++] = x + half;
      this.marked[this.length++] = y;
    }
  }

  /** Takes every mark back, and shows the rain that was behind it. */
  wipe(rain: Rain): void {
    const { grid, marked } = this;
    for (let at = 0; at < this.length; at += 2) {
      const x = marked[at];
      const y = marked[at + 1];
      if (this.isDry(x, y)) grid.veil(x, y, BLANK, PLAIN);
      else if (grid.unveil(x, y)) rain.drawCell(x, y);
    }
    this.length = 0;
  }

  private isDry(x: number, y: number): boolean {
    const { dry } = this;
    return dry !== undefined && x >= dry.x && x < dry.x + dry.cols && y >= dry.y;
  }
}
