import { centred, centredStart, grown, type Rect } from '../../screen/geometry';
import type { Grid } from '../../screen/grid';
import type { Style } from '../../screen/style';
import { wrap } from '../../screen/wrap';

const SIDE_MARGIN = 2;

/** Centred lines of text, and the clear box around them. */
export interface Message {
  readonly lines: readonly string[];
  readonly box: Rect;
}

/** In the middle of the screen, or at its foot. The margins give way in a tiny window. */
export function layOutMessage(text: string, grid: Grid, place: 'middle' | 'foot'): Message {
  const { ruler } = grid;
  const wrapped = (room: number): string[] =>
    text.split('\n').flatMap((line) => wrap(line, room, (piece) => ruler.width(piece)));
  const roomy = grid.cols >= 6 * SIDE_MARGIN ? wrapped(grid.cols - 2 * SIDE_MARGIN) : undefined;
  const lines = roomy && roomy.length <= grid.rows ? roomy : wrapped(grid.cols).slice(0, grid.rows);
  const block = centred({ cols: ruler.widest(lines), rows: lines.length }, grid);
  const y = place === 'foot' ? Math.max(0, grid.rows - lines.length - 1) : block.y;
  return { lines, box: grown({ ...block, y }, SIDE_MARGIN, 1) };
}

export function drawMessage(grid: Grid, { lines, box }: Message, style: Style): void {
  grid.blank(box);
  lines.forEach((line, at) => {
    grid.write(centredStart(grid.ruler.width(line), grid.cols), box.y + 1 + at, line, style);
  });
}
