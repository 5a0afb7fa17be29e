import type { Rect } from './geometry';
import { type Glyph, WIDE } from './glyph';
import type { Grid } from './grid';
import type { Ruler } from './ruler';
import type { Style } from './style';

const DRAWN = '─│┌┐└┘├┬▁▂▃▄▅▆▇█';
const TYPED = '-|++++++__--==##';

/** A line or a block in one cell: ASCII where the terminal would draw it in two. */
export function lineGlyph(character: string, ruler: Ruler): Glyph {
  const [glyph] = ruler.glyphs(character);
  return glyph & WIDE ? (TYPED[DRAWN.indexOf(character)] ?? ' ').charCodeAt(0) : glyph;
}

export function drawFrame(grid: Grid, { x, y, cols, rows }: Rect, style: Style): void {
  const put = (atX: number, atY: number, character: string): void =>
    grid.put(atX, atY, lineGlyph(character, grid.ruler), style);
  const [right, bottom] = [x + cols - 1, y + rows - 1];
  for (let at = x; at <= right; at++) [y, bottom].forEach((row) => put(at, row, '─'));
  for (let at = y; at <= bottom; at++) [x, right].forEach((column) => put(column, at, '│'));
  put(x, y, '┌');
  put(right, y, '┐');
  put(x, bottom, '└');
  put(right, bottom, '┘');
}
