import { centredStart, type Size } from '../../screen/geometry';
import type { Ruler } from '../../screen/ruler';
import { wrap } from '../../screen/wrap';
import type { Poem } from '../poem';
import { metricalWidth, withEvenStops } from './metre';
import {
  type Book,
  FOOTER_ROWS,
  headingOf,
  LEAST_ROWS_FOR_FOOTER,
  type Line,
  type Page,
  paginate,
} from './page';
import { shareOut } from './share-out';
import { STOPS } from './verses';

export type Alignment = 'center' | 'left';

interface Row extends Line {
  readonly indent: number;
}

/** A wrapped verse's later rows stand in by this much when the poem is aligned left. */
const HANGING_INDENT = 2;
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

/** The rows of each line. */
function verseRows(poem: Poem, cols: number, align: Alignment, ruler: Ruler): Row[][] {
  const lines = withEvenStops(poem.lines);
  const isLeft = align === 'left';
  const indents = lines.map((line) => (isLeft ? indentOf(line, ruler) : 0));
  const shared = indents.reduce(
    (least, own, at) => (lines[at] ? Math.min(least, own) : least),
    Infinity,
  );
  return lines.map((line, at) => {
    if (line === '') return [GAP];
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

/** Pages of whole couplets, as far as their height allows. */
function inCouplets(
  heading: Row[],
  lines: Row[][],
  counts: readonly number[],
  height: number,
): Row[][] {
  let next = 0;
  const units = [heading, ...counts.map((count) => lines.slice(next, (next += count)).flat())];
  const pieces = units.flatMap((rows) =>
    rows.length <= height ? [rows] : rows.map((row) => [row]),
  );
  return shareOut(pieces, ({ length }) => length, height).flatMap((page) =>
    paginate(page.flat(), height),
  );
}

/** With `couplets`, the number of lines in each, the poem is set as Chinese verse. */
export function setHorizontally(
  poem: Poem,
  size: Size,
  align: Alignment,
  ruler: Ruler,
  couplets?: readonly number[],
): Book {
  const heading = headingOf(poem).flatMap((line) => rowsOf(line, 0, 0, size.cols, ruler));
  const lines = verseRows(poem, size.cols, align, ruler);
  const verses = lines.flat();
  // The gap gives way to keep the poem, or else its first couplet, on the page of the heading.
  const opening = lines.slice(0, couplets?.[0] ?? 0).flat();
  const isCrowded = [verses, opening].some(
    ({ length }) => length > 0 && heading.length + length === size.rows,
  );
  const hasGap = heading.length > 0 && verses.length > 0 && !isCrowded;
  const top = heading.concat(hasGap ? [GAP] : []);
  const all = top.concat(verses);
  const [height, hasFooter] = pageHeight(all.length, size.rows);
  const pages = couplets ? inCouplets(top, lines, couplets, height) : paginate(all, height);
  // The eye centres a verse by its characters, so the stop after them hangs in the margin.
  const hang = ({ text, role }: Line): number =>
    couplets && role === 'verse' && align === 'center' && STOPS.includes(text.slice(-1)) ? 1 : 0;

  const blockWidth = (row: Row): number => row.indent + ruler.width(row.text);
  const widest =
    align === 'left' ? all.reduce((most, row) => Math.max(most, blockWidth(row)), 0) : 0;
  const startOf = (row: Row): number => {
    const width = align === 'left' ? widest : metricalWidth(row.text, ruler);
    return (
      row.indent +
      Math.min(centredStart(width, size.cols) + hang(row), Math.max(0, size.cols - width))
    );
  };

  const page = (index: number): Page => {
    const rows = pages[index];
    const y = centredStart(rows.length, size.rows);
    const spans = rows
      .map((row, at) => ({ text: row.text, role: row.role, x: startOf(row), y: y + at }))
      .filter(({ text }) => text !== '');
    const x = spans.reduce(
      (least, span) => Math.min(least, Math.max(0, span.x - hang(span))),
      size.cols,
    );
    const right = spans.reduce(
      (most, span) => Math.max(most, span.x - hang(span) + ruler.width(span.text)),
      0,
    );
    return { spans, bounds: { x, y, cols: right - x, rows: rows.length } };
  };
  return { pageCount: pages.length, page, hasFooter };
}
