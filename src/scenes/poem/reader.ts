import { hasNotes, setNotes } from '../../poetry/layout/notes';
import type { Book, Page } from '../../poetry/layout/page';
import { typeset } from '../../poetry/layout/typeset';
import type { Shelf } from '../../poetry/shelf';
import { clamp } from '../../screen/geometry';
import type { Grid } from '../../screen/grid';

/** The open poem, typeset for the window, and the page that it is open at. */
export class Reader {
  private index = 0;
  /** While the notes are open, the page to come back to. */
  private bookmark: number | undefined;
  private set: { book: Book; inputs: unknown[] } | undefined;
  private shown: { book: Book; index: number; page: Page } | undefined;

  constructor(
    private readonly shelf: Shelf,
    private readonly grid: Grid,
  ) {}

  /** Typeset again only when the poem, the window or the typography has changed. */
  get book(): Book {
    const { grid } = this;
    const { typography, playlist, aidsFor } = this.shelf;
    const { poem } = playlist().current;
    const inputs = [poem, grid.cols, grid.rows, typography];
    if (!this.set?.inputs.every((input, at) => input === inputs[at])) {
      const book = this.showsNotes
        ? setNotes(poem, grid, grid.ruler)
        : typeset(poem, grid, typography, grid.ruler, aidsFor(poem));
      // The same share of the way through is the closest thing to the same page.
      this.index = Math.min(
        book.pageCount - 1,
        Math.floor((this.index * book.pageCount) / (this.set?.book ?? book).pageCount),
      );
      this.set = { book, inputs };
    }
    return this.set.book;
  }

  get showsNotes(): boolean {
    return this.bookmark !== undefined && hasNotes(this.shelf.playlist().current.poem);
  }

  get page(): Page {
    const { book } = this;
    if (this.shown?.book !== book || this.shown.index !== this.index) {
      this.shown = { book, index: this.index, page: book.page(this.index) };
    }
    return this.shown.page;
  }

  get pageNumber(): number {
    return this.index + 1;
  }

  /** Coming back to the same poem keeps its page. */
  open(): void {
    if (this.set?.inputs[0] !== this.shelf.playlist().current.poem) this.rewind();
  }

  rewind(): void {
    if (this.bookmark !== undefined) this.toggleNotes();
    this.index = 0;
  }

  toggleNotes(): void {
    [this.index, this.bookmark] =
      this.bookmark === undefined ? [0, this.index] : [this.bookmark, undefined];
    this.set = undefined;
  }

  /** False at either end of the poem. */
  turn(step: 1 | -1): boolean {
    const { pageCount } = this.book;
    const before = this.index;
    this.index = clamp(before + step, 0, pageCount - 1);
    return this.index !== before;
  }
}
