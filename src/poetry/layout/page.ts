import type { Rect } from '../../screen/geometry';
import type { Poem } from '../poem';

/** `strokes` is a row of a large character's pixels. */
export type Role = 'title' | 'author' | 'verse' | 'pinyin' | 'english' | 'strokes';

/** A clear row and the footer. */
export const FOOTER_ROWS = 2;
/** In a lower window, every row of a page goes to the text. */
export const LEAST_ROWS_FOR_FOOTER = 10;

export interface Line {
  readonly text: string;
  readonly role: Role;
}

/** A run of text at its place in the window. */
export interface Span extends Line {
  readonly x: number;
  readonly y: number;
}

export interface Page {
  /** In reading order. */
  readonly spans: readonly Span[];
  readonly bounds: Rect;
}

/** Pages are set on demand, because a large file has a great many. */
export interface Book {
  readonly pageCount: number;
  page(index: number): Page;
  /** Whether the bottom row was left free for the footer. */
  readonly hasFooter: boolean;
  readonly isLarge?: boolean | undefined;
}

export function headingOf({ title, author }: Poem): Line[] {
  const heading: Line[] = [];
  if (title) heading.push({ text: title, role: 'title' });
  if (author) heading.push({ text: author, role: 'author' });
  return heading;
}

/** Shares `lines` evenly among the fewest pages of `most`. No page starts or ends with a gap. */
export function paginate<Item extends Line>(lines: readonly Item[], most: number): Item[][] {
  const share = Math.ceil(lines.length / Math.max(1, Math.ceil(lines.length / most)));
  const pages: Item[][] = [];
  for (let start = 0; start < lines.length;) {
    if (lines[start].text === '') {
      start++;
      continue;
    }
    const page = lines.slice(start, start + share);
    start += share;
    while (page[page.length - 1].text === '') page.pop();
    pages.push(page);
  }
  return pages;
}
