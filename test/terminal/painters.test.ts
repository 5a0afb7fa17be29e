import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COLOR_BITS, colorValue, indexed, isIndexed, rgb } from '../../src/screen/color';
import { TRUE_COLOR } from '../../src/screen/color-depth';
import { textOf } from '../../src/screen/glyph';
import { Grid } from '../../src/screen/grid';
import { Ruler } from '../../src/screen/ruler';
import { BOLD, DIM, INVERSE } from '../../src/screen/style';
import { screenCalls } from '../../src/native/ncurses';
import { DirectPainter } from '../../src/terminal/paint/direct-painter';
import { NcursesPainter } from '../../src/terminal/paint/ncurses-painter';
import { profileOf } from '../../src/terminal/profile';
import { Emulator } from '../support/emulator';
import { PAINTERS } from '../support/program';

const chunks = [];
const sink = { write: (bytes, length) => chunks.push(Buffer.from(bytes.subarray(0, length))) };
const paint = (painter, grid) => {
  painter.paint(grid);
  return Buffer.concat(chunks.splice(0));
};

const numbered = fc.oneof(fc.constant(0), fc.nat(255).map(indexed));
const SET_UPS = {
  direct: [
    new DirectPainter(sink, { depth: TRUE_COLOR, background: 0 }, true),
    fc.oneof(numbered, fc.nat(0xffffff).map(rgb)),
  ],
  erasing: [new DirectPainter(sink, { depth: 256, background: 0 }, true, true), numbered],
  ncurses: [
    new NcursesPainter(
      sink,
      { depth: 256, background: 0 },
      screenCalls(),
      profileOf('xterm-256color'),
    ),
    numbered,
  ],
};

function expectedCell(grid, at) {
  const [glyph, style] = [grid.glyphAt(at), grid.styleAt(at)];
  const text = glyph ? textOf(glyph) : '';
  const color = style & COLOR_BITS;
  const hex = `#${colorValue(color).toString(16).padStart(6, '0')}`;
  return visiblePart({
    text,
    color: color === 0 ? 'default' : isIndexed(color) ? colorValue(color) : hex,
    bold: (style & BOLD) !== 0,
    dim: (style & DIM) !== 0,
    inverse: (style & INVERSE) !== 0,
  });
}

/** The colour of a blank cannot be seen, and the right half of a wide glyph has none of its own. */
function visiblePart({ text, color, bold, dim, inverse }) {
  return text === '' || (text === ' ' && !inverse)
    ? text
    : [text, color, bold, dim, inverse].join();
}

describe.each([...PAINTERS, 'erasing'])('the %s painter', (name) => {
  const [painter, colors] = SET_UPS[name];

  test('leaves an emulator equal to the grid, whatever is drawn', async () => {
    const stroke = fc.record({
      x: fc.nat(24),
      y: fc.nat(7),
      text: fc.constantFrom(
        ' ',
        '   ',
        'a',
        'xyz',
        '月',
        '明月光',
        'ｱ',
        'λ',
        '“',
        '──',
        'e\u0301',
        '😀',
        '𠀀',
      ),
      color: colors,
      attributes: fc.constantFrom(0, 0, BOLD, DIM, INVERSE),
    });
    const size = fc.record({
      cols: fc.integer({ min: 2, max: 24 }),
      rows: fc.integer({ min: 1, max: 7 }),
    });
    const frames = fc.array(fc.array(stroke, { maxLength: 40, size: 'max' }), {
      minLength: 1,
      maxLength: 5,
    });
    await fc.assert(
      fc.asyncProperty(size, frames, async ({ cols, rows }, frames) => {
        const grid = new Grid({ cols, rows }, new Ruler());
        const screen = new Emulator(cols, rows);
        painter.reset(grid);
        for (const strokes of frames) {
          for (const { x, y, text, color, attributes } of strokes) {
            grid.write(x % cols, y % rows, text, color | attributes);
          }
          await screen.write(paint(painter, grid));
          const cells = screen.cells();
          expect(cells.map(visiblePart)).toEqual(cells.map((_, at) => expectedCell(grid, at)));
        }
      }),
    );
  });

  test('writes nothing when nothing has changed', () => {
    const grid = new Grid({ cols: 20, rows: 3 }, new Ruler());
    painter.reset(grid);
    grid.write(2, 1, '“月” moon', BOLD);
    expect(paint(painter, grid).toString()).toContain('moon');
    grid.clear();
    grid.write(2, 1, '“月” moon', BOLD);
    expect(paint(painter, grid)).toHaveLength(0);
  });

  test.each([
    ['wider', '“', '月'],
    ['wider', '…', '月'],
    ['narrower', '😀', '*'],
  ])('keeps a row in place on a terminal that draws %s than we do: %s', async (_, ours, theirs) => {
    const grid = new Grid({ cols: 20, rows: 2 }, new Ruler());
    const screen = new Emulator(20, 2);
    painter.reset(grid);
    const after = grid.write(1, 0, `a${ours}`, 0);
    grid.write(after, 0, 'b end', 0);
    await screen.write(paint(painter, grid).toString().replace(ours, theirs));
    expect(screen.find('b end')).toMatchObject({ x: after, y: 0 });
  });
});

test('the direct painter makes one write for a frame', () => {
  const [painter] = SET_UPS.direct;
  const grid = new Grid({ cols: 400, rows: 100 }, new Ruler());
  painter.reset(grid);
  for (let y = 0; y < grid.rows; y++) grid.write(0, y, '雨 '.repeat(130), indexed(y));
  painter.paint(grid);
  expect(chunks.splice(0)).toHaveLength(1);
});

test('the direct painter goes down a column without line feeds, which are costly in xterm', () => {
  const [painter] = SET_UPS.direct;
  const grid = new Grid({ cols: 20, rows: 5 }, new Ruler());
  painter.reset(grid);
  for (let y = 0; y < grid.rows; y++) grid.write(3, y, 'x', 0);
  expect(paint(painter, grid).toString()).toMatch(/^([^\n\v\fx]*x){5}$/);
});

test('where erasing is cheap, a lone blank is erased and a run of them is spaces', () => {
  const [painter] = SET_UPS.erasing;
  const grid = new Grid({ cols: 20, rows: 3 }, new Ruler());
  painter.reset(grid);
  grid.write(5, 1, 'x', 0);
  grid.write(5, 2, 'run', 0);
  paint(painter, grid);
  grid.clear();
  expect(paint(painter, grid).toString()).toMatch(/\[2;6H\x1b\[X\x1b\[3;6H {3}$/);
});
