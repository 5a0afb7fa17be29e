import type { Rect, Size } from './geometry';
import { BLANK, type Glyph, WIDE, WIDE_TAIL, widthOf } from './glyph';
import type { Ruler } from './ruler';
import { PLAIN, type Style } from './style';

/**
 * The screen as it should look, in two layers: text and boxes cover their cells,
 * and the rain draws behind, in whatever cells are left.
 */
export class Grid implements Size {
  cols = 0;
  rows = 0;
  glyphs = new Int32Array(0);
  styles = new Int32Array(0);
  /** One bit for each cell that was written since a painter last looked. */
  touched = new Int32Array(0);
  private covered = new Uint8Array(0);

  constructor(
    size: Size,
    readonly ruler: Ruler,
  ) {
    this.resize(size);
  }

  resize({ cols, rows }: Size): void {
    this.cols = cols;
    this.rows = rows;
    this.glyphs = new Int32Array(cols * rows);
    this.styles = new Int32Array(cols * rows);
    this.covered = new Uint8Array(cols * rows);
    this.touched = new Int32Array(Math.ceil((cols * rows) / 32));
    this.clear();
  }

  clear(): void {
    this.glyphs.fill(BLANK);
    this.styles.fill(PLAIN);
    this.covered.fill(0);
    this.touchAll();
  }

  touchAll(): void {
    this.touched.fill(-1);
  }

  /** Covers a cell, or two for a wide glyph. What does not fit on the screen is left out. */
  put(x: number, y: number, glyph: Glyph, style: Style): void {
    if (x < 0 || y < 0 || x + widthOf(glyph) > this.cols || y >= this.rows) return;
    const cell = y * this.cols + x;
    this.set(cell, glyph, style);
    this.covered[cell] = this.covered[cell + widthOf(glyph) - 1] = 1;
  }

  /** Returns the column after the text. */
  write(x: number, y: number, text: string, style: Style): number {
    for (const glyph of this.ruler.glyphs(text)) {
      this.put(x, y, glyph, style);
      x += widthOf(glyph);
    }
    return x;
  }

  /** Keeps the rain out of `area`. */
  blank(area: Rect): void {
    for (let y = area.y; y < area.y + area.rows; y++) {
      for (let x = area.x; x < area.x + area.cols; x++) this.put(x, y, BLANK, PLAIN);
    }
  }

  /** Draws in a cell on the screen, unless it is covered. Half a wide glyph is never drawn. */
  putBehind(x: number, y: number, glyph: Glyph, style: Style): void {
    const cell = y * this.cols + x;
    if (this.covered[cell] !== 0) return;
    const isCut = (glyph & WIDE) !== 0 && (x + 1 === this.cols || this.covered[cell + 1] !== 0);
    this.set(cell, isCut ? BLANK : glyph, style);
  }

  private set(cell: number, glyph: Glyph, style: Style): void {
    const old = this.glyphs[cell];
    if (old === WIDE_TAIL) this.store(cell - 1, BLANK, PLAIN);
    else if (old & WIDE) this.store(cell + 1, BLANK, PLAIN);
    if (glyph & WIDE) {
      if (this.glyphs[cell + 1] & WIDE) this.store(cell + 2, BLANK, PLAIN);
      this.store(cell + 1, WIDE_TAIL, PLAIN);
    }
    this.store(cell, glyph, style);
  }

  private store(cell: number, glyph: Glyph, style: Style): void {
    this.glyphs[cell] = glyph;
    this.styles[cell] = style;
    this.touched[cell >> 5] |= 1 << (cell & 31);
  }
}
