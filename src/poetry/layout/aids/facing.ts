import type { Size } from '../../../screen/geometry';
import { blockOf, bookOf, fitsIn, sideBySide, stacked } from './blocks';
import { type Book, FOOTER_ROWS } from '../page';

const GUTTER = 6;

/** A poem and its English as two wholes: side by side, one below the other, or one after the other. */
export function withFacing(poem: Book, english: Book, size: Size): Book {
  if (poem.pageCount === 1 && english.pageCount === 1) {
    const parts = [poem, english].map((book) => blockOf(book.page(0)));
    const joined = [sideBySide(parts, GUTTER), stacked(parts, FOOTER_ROWS), stacked(parts, 1)];
    const together = joined.find((block) => fitsIn(block, size));
    if (together) return bookOf([together], size);
  }
  return {
    pageCount: poem.pageCount + english.pageCount,
    page: (index) =>
      index < poem.pageCount ? poem.page(index) : english.page(index - poem.pageCount),
    hasFooter: poem.hasFooter && english.hasFooter,
  };
}
