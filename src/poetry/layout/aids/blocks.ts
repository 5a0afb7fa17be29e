import { centred, centredStart, type Size } from '../../../screen/geometry';
import type { Ruler } from '../../../screen/ruler';
import { wrap } from '../../../screen/wrap';
import { type Book, FOOTER_ROWS, type Page, type Role, type Span } from '../page';

/** Something set that has a size but no place yet. Its spans are made only for the page on show. */
export interface Block extends Size {
  at(x: number, y: number): Span[];
}

/** Where a part stands in room that is larger than it. */
export type Placing = (length: number, room: number) => number;
export const atStart: Placing = () => 0;
export const atEnd: Placing = (length, room) => room - length;

export const space = (cols: number, rows: number): Block => ({ cols, rows, at: () => [] });

export const widest = (blocks: readonly Size[]): number =>
  blocks.reduce((most, { cols }) => Math.max(most, cols), 0);

export const tallest = (blocks: readonly Size[]): number =>
  blocks.reduce((most, { rows }) => Math.max(most, rows), 0);

export const fitsIn = (block: Size, room: Size): boolean =>
  block.cols <= room.cols && block.rows <= room.rows;

export function textBlock(text: string, role: Role, ruler: Ruler): Block {
  return { cols: ruler.width(text), rows: 1, at: (x, y) => (text ? [{ text, role, x, y }] : []) };
}

export function wrappedRows(text: string, role: Role, cols: number, ruler: Ruler): Block[] {
  return wrap(text, cols, (piece) => ruler.width(piece)).map((row) => textBlock(row, role, ruler));
}

/** One under the other. Blocks of no height take no gap. */
export function stacked(all: readonly Block[], gap = 0, place: Placing = centredStart): Block {
  const blocks = all.filter(({ rows }) => rows > 0);
  const cols = widest(blocks);
  return {
    cols,
    rows: Math.max(
      0,
      blocks.reduce((sum, { rows }) => sum + rows + gap, -gap),
    ),
    at: (x, y) =>
      blocks.flatMap((block) => {
        y += block.rows + gap;
        return block.at(x + place(block.cols, cols), y - block.rows - gap);
      }),
  };
}

/** From left to right. Blocks of no width take no gap. */
export function sideBySide(all: readonly Block[], gap = 0, place: Placing = centredStart): Block {
  const blocks = all.filter(({ cols }) => cols > 0);
  const rows = tallest(blocks);
  return {
    cols: Math.max(
      0,
      blocks.reduce((sum, { cols }) => sum + cols + gap, -gap),
    ),
    rows,
    at: (x, y) =>
      blocks.flatMap((block) => {
        x += block.cols + gap;
        return block.at(x - block.cols - gap, y + place(block.rows, rows));
      }),
  };
}

export function widened(block: Block, cols: number, place: Placing = centredStart): Block {
  return { cols, rows: block.rows, at: (x, y) => block.at(x + place(block.cols, cols), y) };
}

export function blockOf({ spans, bounds }: Page): Block {
  return {
    ...bounds,
    at: (x, y) =>
      spans.map((span) => ({ ...span, x: span.x - bounds.x + x, y: span.y - bounds.y + y })),
  };
}

/** Each block centred on a page of its own, or a little higher where that makes room for the footer. */
export function bookOf(pages: readonly Block[], size: Size): Book {
  const hasFooter = tallest(pages) + FOOTER_ROWS <= size.rows;
  const page = (index: number): Page => {
    const block = pages[index];
    const middle = centred(block, size);
    const y = hasFooter ? Math.min(middle.y, size.rows - FOOTER_ROWS - block.rows) : middle.y;
    return { spans: block.at(middle.x, y), bounds: { ...middle, y } };
  };
  return { pageCount: pages.length, page, hasFooter };
}
