import { t, translated } from '../../core/messages';
import type { Color } from '../../screen/color';
import { centred, grown } from '../../screen/geometry';
import type { Grid } from '../../screen/grid';
import { drawFrame } from '../../screen/line-art';
import { BOLD, DIM, PLAIN } from '../../screen/style';
import type { Binding } from './keys';

const GAP = 2;

/** A label's keys are translated one by one. Those that go by what is printed on them stay. */
function worded({ label, help }: Binding): Omit<Binding, 'keys'> {
  return { label: label.split(', ').map(translated).join(', '), help: translated(help) };
}

/** The keys in a framed box. In a small window the frame goes first, then the last keys. */
export function drawKeyHelp(grid: Grid, bindings: readonly Binding[], accent: Color): void {
  const { ruler } = grid;
  const shown = bindings.slice(0, grid.rows).map(worded);
  const labelCols = ruler.widest(shown.map(({ label }) => label)) + GAP;
  const cols = Math.min(grid.cols, labelCols + ruler.widest(shown.map(({ help }) => help)));
  const block = centred({ cols, rows: shown.length }, grid);
  const frame = grown(block, 3, block.y >= 2 ? 2 : 1);
  grid.blank(grown(frame, 1, 0));
  if (frame.x >= 0 && frame.y >= 0) {
    drawFrame(grid, frame, accent | DIM);
    grid.write(frame.x + 2, frame.y, ` ${t('keys')} `, accent);
  }
  shown.forEach(({ label, help }, at) => {
    grid.write(block.x, block.y + at, label, accent | BOLD);
    grid.write(
      block.x + labelCols,
      block.y + at,
      ruler.shorten(help, Math.max(1, cols - labelCols)),
      PLAIN,
    );
  });
}
