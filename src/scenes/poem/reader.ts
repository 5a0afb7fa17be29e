import type { Book, Page } from '../../poetry/layout/page';
import { typeset } from '../../poetry/layout/typeset';
import type { Shelf } from '../../poetry/shelf';
import { clamp } from '../../screen/geometry';
import type { Grid } from '../../screen/grid';

/** The open poem, typeset for the window, and the page that it is open at. */
export class Reader {
  private index = 0;
  private set: { book: Book; inputs: unknown[] } | undefined;

  constructor(
    private readonly shelf: Shelf,
    private readonly grid: Grid,
  ) {}

  /** Typeset again only when the poem, the window or the typography has changed. */
  get book(): Book {
    const { grid } = this;
    const { typography, playlist } = this.shelf;
    const { poem } = playlist().current;
    const inputs = [poem, grid.cols, grid.rows, typography];
    if (!this.set?.inputs.every((input, at) => input === inputs[at])) {
      const book = typeset(poem, grid, typography, grid.ruler);
      // The same share of the way through is the closest thing to the same page.
      this.index = Math.floor((this.index * book.pageCount) / (this.set?.book.pageCount ?? 1));
      this.set = { book, inputs };
    }
    return this.set.book;
  }

  get page(): Page {
    return this.book.page(this.index);
  }

  get pageNumber(): number {
    return this.index + 1;
  }

  /** Coming back to the same poem keeps its page. */
  open(): void {
    if (this.set?.inputs[0] !== this.shelf.playlist().current.poem) this.rewind();
  }

  rewind(): void {
    this.index = 0;
  }

  /** False at either end of the poem. */
  turn(step: 1 | -1): boolean {
    const { pageCount } = this.book;
    const before = this.index;
    this.index = clamp(before + step, 0, pageCount - 1);
    return this.index !== before;
  }
}
