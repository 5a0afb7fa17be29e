import { centredStart, type Size } from '../../screen/geometry';
import type { Ruler } from '../../screen/ruler';
import { wrap } from '../../screen/wrap';
import type { Poem } from '../poem';
import { metricalWidth, withEvenStops } from './metre';
import { type Book, headingOf, type Line, type Page, paginate } from './page';

export type Alignment = 'center' | 'left';

interface Row extends Line {
  readonly indent: number;
}

/** A wrapped verse's later rows stand in by this much when the poem is aligned left. */
const HANGING_INDENT = 2;
/** A clear row and the footer. */
export const FOOTER_ROWS = 2;
/** In a lower window, every row of a page goes to the text. */
export const LEAST_ROWS_FOR_FOOTER = 10;
const GAP: Row = { text: '', role: 'verse', indent: 0 };

function indentOf(line: string, ruler: Ruler): number {
  return ruler.width(line.slice(0, line.length - line.trimStart().length));
}

function rowsOf(
  { text, role }: Line,
  indent: number,
  hang: number,
  cols: number,
  ruler: Ruler,
): Row[] {
  const width = ruler.width(text);
  if (width <= cols) return [{ text, role, indent: Math.min(indent, cols - width) }];
  const [first, later] = indent + hang < cols / 3 ? [indent, indent + hang] : [0, 0];
  const pieces = wrap(text, cols - later, (piece) => ruler.width(piece));
  return pieces.map((piece, at) => ({ text: piece, role, indent: at === 0 ? first : later }));
}

function verseRows(poem: Poem, cols: number, align: Alignment, ruler: Ruler): Row[] {
  const lines = withEvenStops(poem.lines);
  const isLeft = align === 'left';
  const indents = lines.map((line) => (isLeft ? indentOf(line, ruler) : 0));
  const shared = indents.reduce(
    (least, own, at) => (lines[at] ? Math.min(least, own) : least),
    Infinity,
  );
  return lines.flatMap((line, at) => {
    if (line === '') return GAP;
    const verse: Line = { text: line.trimStart(), role: 'verse' };
    return rowsOf(verse, indents[at] - shared, isLeft ? HANGING_INDENT : 0, cols, ruler);
  });
}

/** Rows for a page, and whether the footer fits. Space gives way before a poem is split. */
function pageHeight(rowCount: number, rows: number): [height: number, hasFooter: boolean] {
  if (rowCount <= rows) {
    return [rows, centredStart(rowCount, rows) + rowCount + FOOTER_ROWS <= rows];
  }
  return rows < LEAST_ROWS_FOR_FOOTER ? [rows, false] : [rows - 2 * FOOTER_ROWS + 1, true];
}

export function setHorizontally(poem: Poem, size: Size, align: Alignment, ruler: Ruler): Book {
  const heading = headingOf(poem).flatMap((line) => rowsOf(line, 0, 0, size.cols, ruler));
  const verses = verseRows(poem, size.cols, align, ruler);
  const hasGap =
    heading.length > 0 && verses.length > 0 && heading.length + verses.length !== size.rows;
  const all = heading.concat(hasGap ? [GAP] : [], verses);
  const [height, hasFooter] = pageHeight(all.length, size.rows);
  const pages = paginate(all, height);

  const blockWidth = (row: Row): number => row.indent + ruler.width(row.text);
  const widest =
    align === 'left' ? all.reduce((most, row) => Math.max(most, blockWidth(row)), 0) : 0;
  const startOf = (row: Row): number =>
    row.indent +
    centredStart(align === 'left' ? widest : metricalWidth(row.text, ruler), size.cols);

  const page = (index: number): Page => {
    const rows = pages[index];
    const y = centredStart(rows.length, size.rows);
    const spans = rows
      .map((row, at) => ({ text: row.text, role: row.role, x: startOf(row), y: y + at }))
      .filter(({ text }) => text !== '');
    const x = spans.reduce((least, span) => Math.min(least, span.x), size.cols);
    const right = spans.reduce((most, span) => Math.max(most, span.x + ruler.width(span.text)), 0);
    return { spans, bounds: { x, y, cols: right - x, rows: rows.length } };
  };
  return { pageCount: pages.length, page, hasFooter };
}
