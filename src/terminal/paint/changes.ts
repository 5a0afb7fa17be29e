import { reduceStyle } from '../../screen/color-depth';
import type { Size } from '../../screen/geometry';
import { BLANK, DISPUTED, WIDE_TAIL, widthOf } from '../../screen/glyph';
import type { Grid } from '../../screen/grid';
import { INVERSE, PLAIN, type Style } from '../../screen/style';
import type { Colors } from './painter';

/** A blank looks the same in every pen but an inverse one. */
export const BLANK_PEN = 0;
const UNKNOWN = -1;

/**
 * What the terminal shows, and which cells of a grid differ from it. A pen numbers a style
 * as this terminal can show it, so two shades that come out the same are no change.
 */
export class Changes {
  glyphs = new Int32Array(0);
  pens = new Int32Array(0);
  /** The cells that the latest `collect` found, in reading order. */
  cells = new Int32Array(0);
  readonly penStyles: Style[] = [PLAIN];
  private readonly penOfStyle = new Map<Style, number>();

  constructor(private readonly colors: Colors) {}

  /** For a screen that has just been cleared. A background of ours has to be painted cell by cell. */
  reset({ cols, rows }: Size): void {
    this.glyphs = new Int32Array(cols * rows).fill(this.colors.background ? UNKNOWN : BLANK);
    this.pens = new Int32Array(cols * rows);
    this.cells = new Int32Array(cols * rows);
  }

  /** Takes the grid as shown from now on, and gives the number of `cells` to paint. */
  collect(grid: Grid): number {
    const { touched, glyphs, styles } = grid;
    const { glyphs: shown, pens, cells } = this;
    let count = 0;
    for (let word = 0; word < touched.length; word++) {
      while (touched[word] !== 0) {
        const lowestBit = touched[word] & -touched[word];
        touched[word] ^= lowestBit;
        const cell = (word << 5) + 31 - Math.clz32(lowestBit);
        if (cell >= shown.length) continue;
        const glyph = glyphs[cell];
        const pen =
          glyph <= BLANK && !(styles[cell] & INVERSE) ? BLANK_PEN : this.penFor(styles[cell]);
        if (glyph === shown[cell] && pen === pens[cell]) continue;
        shown[cell] = glyph;
        pens[cell] = pen;
        if (glyph !== WIDE_TAIL) cells[count++] = cell;
        if (glyph & DISPUTED) this.repaintNeighbour(grid, cell + widthOf(glyph));
      }
    }
    return count;
  }

  /** A glyph that comes out wider than we measured would rub out the one after it. */
  private repaintNeighbour(grid: Grid, cell: number): void {
    if (cell % grid.cols === 0 || grid.glyphs[cell] === BLANK) return;
    this.glyphs[cell] = UNKNOWN;
    grid.touched[cell >> 5] |= 1 << (cell & 31);
  }

  private penFor(style: Style): number {
    return this.penOfStyle.get(style) ?? this.newPen(style);
  }

  private newPen(style: Style): number {
    const reduced = reduceStyle(style, this.colors.depth);
    const known = this.penStyles.indexOf(reduced, BLANK_PEN + 1);
    const pen = known >= 0 ? known : this.penStyles.push(reduced) - 1;
    this.penOfStyle.set(style, pen);
    return pen;
  }
}
