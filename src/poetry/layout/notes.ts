import type { Size } from '../../screen/geometry';
import type { Ruler } from '../../screen/ruler';
import type { Poem } from '../poem';
import { setHorizontally } from './horizontal';
import type { Book, Page } from './page';

/** Prose is hard to follow in longer lines. */
const WIDEST_PROSE = 72;

export const hasNotes = ({ notes }: Poem): boolean => notes !== undefined && notes.length > 0;

/** The notes of a poem under its title, as one column in the middle of the window. */
export function setNotes({ title, notes = [] }: Poem, size: Size, ruler: Ruler): Book {
  const cols = Math.min(size.cols, WIDEST_PROSE);
  const left = (size.cols - cols) >> 1;
  const book = setHorizontally({ title, lines: notes }, { cols, rows: size.rows }, 'left', ruler);
  const page = (index: number): Page => {
    const { spans, bounds } = book.page(index);
    return {
      spans: spans.map((span) => ({ ...span, x: span.x + left })),
      bounds: { ...bounds, x: bounds.x + left },
    };
  };
  return { ...book, page };
}
