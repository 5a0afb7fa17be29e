import type { Ruler } from '../../screen/ruler';
import type { Poem } from '../poem';
import type { Book, Page } from './page';
import { type Aids, typeset, type Typography } from './typeset';
import { canStandVertically } from './vertical';

/** Paper has no bottom edge, but a column longer than this is hard to follow. */
const LONGEST_COLUMN = 40;
const LONGEST_LARGE_COLUMN = 66;
const ENDLESS = 2 ** 30;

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

function bookAsText(book: Book, ruler: Ruler): string {
  const pages = Array.from({ length: book.pageCount }, (_, index) => book.page(index));
  return pages.map((page) => pageAsText(page, ruler)).join('\n');
}

/** The poem as plain lines for a width of `cols`, with a text file's notes below it. */
export function poemAsText(
  poem: Poem,
  cols: number,
  typography: Typography,
  ruler: Ruler,
  aids: Aids = {},
): string {
  const isVertical = typography.vertical && canStandVertically(poem, ruler);
  const height = aids.mosaics ? LONGEST_LARGE_COLUMN : LONGEST_COLUMN;
  const size = { cols, rows: isVertical ? height : ENDLESS };
  const verses = bookAsText(
    typeset(poem, size, typography, ruler, { ...aids, isOnPaper: true }),
    ruler,
  );
  if (!poem.printsNotes || !poem.notes?.length) return verses;
  const notes = typeset(
    { lines: poem.notes },
    { cols, rows: ENDLESS },
    { ...typography, vertical: false },
    ruler,
    { isOnPaper: true },
  );
  return `${verses}\n${bookAsText(notes, ruler)}`;
}
