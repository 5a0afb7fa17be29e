import { textOf, WIDE_TAIL } from '../../src/screen/glyph';

export function gridLines(grid) {
  return Array.from({ length: grid.rows }, (_, y) => {
    const glyphs = Array.from({ length: grid.cols }, (_, x) => grid.glyphAt(y * grid.cols + x));
    const shown = glyphs.filter((glyph) => glyph !== WIDE_TAIL);
    return shown.map(textOf).join('').trimEnd();
  });
}

/** The rows of a screen that is drawn in a test, each between two bars. */
export function picture([drawing]) {
  const rows = drawing.trim().split('\n');
  return rows.map((row) => row.trim().slice(1, -1).trimEnd());
}
