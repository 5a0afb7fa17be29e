import type { Ruler } from '../../screen/ruler';
import type { Poem } from '../poem';
import type { Page } from './page';
import { typeset, type Typography } from './typeset';
import { canStandVertically } from './vertical';

/** Paper has no bottom edge, but a column longer than this is hard to follow. */
const LONGEST_COLUMN = 40;

function pageAsText({ spans, bounds }: Page, ruler: Ruler): string {
  const rows = new Array<string>(bounds.rows).fill('');
  const widths = new Array<number>(bounds.rows).fill(0);
  for (const { text, x, y } of spans.toSorted((a, b) => a.y - b.y || a.x - b.x)) {
    const row = y - bounds.y;
    rows[row] += ' '.repeat(Math.max(0, x - widths[row])) + text;
    widths[row] = x + ruler.width(text);
  }
  return rows.map((row) => `${row.trimEnd()}\n`).join('');
}

/** The poem as plain lines for a width of `cols`. */
export function poemAsText(poem: Poem, cols: number, typography: Typography, ruler: Ruler): string {
  const isVertical = typography.vertical && canStandVertically(poem, ruler);
  const book = typeset(
    poem,
    { cols, rows: isVertical ? LONGEST_COLUMN : 2 ** 30 },
    typography,
    ruler,
  );
  const pages = Array.from({ length: book.pageCount }, (_, index) => book.page(index));
  return pages.map((page) => pageAsText(page, ruler)).join('\n');
}
