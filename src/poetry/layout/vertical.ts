import { centred, centredStart, type Size } from '../../screen/geometry';
import { graphemes } from '../../screen/graphemes';
import type { Ruler } from '../../screen/ruler';
import { wrap } from '../../screen/wrap';
import { type Poem, textOfPoem } from '../poem';
import {
  type Book,
  FOOTER_ROWS,
  headingOf,
  LEAST_ROWS_FOR_FOOTER,
  type Line,
  type Page,
  paginate,
  type Span,
} from './page';

const COLUMN_WIDTH = 2;
/** Cells from one column to the next, as generous as the window allows. */
const PITCHES = [4, 3, 2];
const CJK = /[\u3041-\u30ff\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\u{20000}-\u{3ffff}]/gu;
const ALPHABETIC = /[A-Za-z\xc0-\u1fff]/g;

/** Brackets and dashes turn with the text. */
const LYING = '《》〈〉「」『』（）【】〔〕—…';
const STANDING = '︽︾︿﹀﹁﹂﹃﹄︵︶︻︼︹︺︱︙';

export const standing = (one: string): string => STANDING[LYING.indexOf(one)] ?? one;

const heightOf = (text: string): number => graphemes(text).length;

/** True for mostly Chinese, Japanese or Korean text, with nothing in it wider than a column. */
export function canStandVertically(poem: Poem, ruler: Ruler): boolean {
  const text = textOfPoem(poem);
  const count = (pattern: RegExp): number => text.slice(0, 4096).match(pattern)?.length ?? 0;
  return (
    count(CJK) > 2 * count(ALPHABETIC) &&
    [...new Set(graphemes(text.replaceAll('\n', ' ')))].every(
      (one) => ruler.width(one) <= COLUMN_WIDTH,
    )
  );
}

function columnsOf(poem: Poem, height: number): Line[] {
  const heading = headingOf(poem);
  const verses = poem.lines.map((text): Line => ({ text: text.trimStart(), role: 'verse' }));
  return heading
    .concat(heading.length > 0 ? [{ text: '', role: 'verse' }] : [], verses)
    .flatMap(({ text, role }) =>
      wrap(text, height, heightOf).map((piece) => ({ text: piece, role })),
    );
}

const tallest = (columns: Line[]): number =>
  columns.reduce((most, { text }) => Math.max(most, heightOf(text)), 0);

function setPage(columns: Line[], pitch: number, size: Size): Page {
  const rows = tallest(columns);
  const bounds = centred({ cols: (columns.length - 1) * pitch + COLUMN_WIDTH, rows }, size);
  const spans = columns.flatMap(({ text, role }, index) => {
    const x = bounds.x + (columns.length - 1 - index) * pitch;
    // The poet signs at the foot of the column.
    const top = bounds.y + (role === 'author' ? rows - heightOf(text) : 0);
    return graphemes(text).map((one, down): Span => {
      return { text: standing(one), role, x, y: top + down };
    });
  });
  return { spans, bounds };
}

/** Top to bottom, in columns from right to left. */
export function setVertically(poem: Poem, size: Size): Book {
  const fitting = (pitch: number): number =>
    Math.max(1, Math.floor((size.cols - COLUMN_WIDTH) / pitch) + 1);
  let columns = columnsOf(poem, size.rows);
  const onePagePitch = PITCHES.find((pitch) => columns.length <= fitting(pitch));
  const roomyHeight = size.rows - 2 * FOOTER_ROWS + 1;
  if (
    onePagePitch === undefined &&
    size.rows >= LEAST_ROWS_FOR_FOOTER &&
    tallest(columns) > roomyHeight
  ) {
    columns = columnsOf(poem, roomyHeight);
  }
  const pitch = onePagePitch ?? (size.cols >= 24 ? PITCHES[0] : COLUMN_WIDTH);
  const pages = paginate(columns, fitting(pitch));
  const rows = tallest(columns);
  return {
    pageCount: pages.length,
    page: (index) => setPage(pages[index], pitch, size),
    hasFooter: centredStart(rows, size.rows) + rows + FOOTER_ROWS <= size.rows,
  };
}
