import type { Color } from './color';
import { centredStart } from './geometry';
import type { Grid } from './grid';
import { DIM } from './style';

/** A key or a figure, and the quiet words after it. */
export type Hint = readonly [lead: string, words: string];

const GAP = 3;

/** Centres as many of `hints` as fit on the bottom row, keeping the first ones. */
export function drawHints(grid: Grid, hints: readonly Hint[], accent: Color): void {
  let end = -GAP;
  const ends = hints.map((hint) => (end += GAP + grid.ruler.width(hint.join(' ').trim())));
  const fitting = hints.filter((_, at) => ends[at] <= grid.cols);
  const y = grid.rows - 1;
  grid.blank({ x: 0, y, cols: grid.cols, rows: 1 });
  let x = centredStart(ends[fitting.length - 1] ?? 0, grid.cols);
  for (const [lead, words] of fitting) {
    x = grid.write(x, y, lead, accent | DIM);
    x = grid.write(x, y, lead && words ? ` ${words}` : words, DIM) + GAP;
  }
}
