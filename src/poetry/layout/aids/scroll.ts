import type { Size } from '../../../screen/geometry';
import type { Ruler } from '../../../screen/ruler';
import { atEnd, atStart, type Block, sideBySide, stacked, tallest } from './blocks';
import type { StandingFace } from './face';
import { headingVerses, inscription, runningHead } from './headings';
import type { Score } from './score';
import { shareOut } from '../share-out';
import { couplets } from '../verses';

export interface Sheets {
  readonly pages: Block[];
  /** The share of the verses that were too long for a row or a column. */
  readonly wrapped: number;
}

/** Sets a score in columns from right to left, on pages of whole couplets. */
export function setInColumns(
  score: Score,
  size: Size,
  face: StandingFace,
  gutter: number,
  ruler: Ruler,
): Sheets {
  const side = inscription(score, ruler);
  const isOnTop = face.isLarge && side.rows > size.rows;
  const top = isOnTop ? [runningHead(score, size.cols, ruler)] : [];
  const rows = size.rows - (isOnTop ? top[0].rows + 1 : 0);
  const groups = couplets(score.verses.filter(({ text }) => text !== '')).map((group) =>
    group.map((verse) => face.columns(verse, rows)),
  );
  const verses = groups.flat();
  const wrapped = verses.filter(({ length }) => length > 1).length / Math.max(1, verses.length);

  const widthOf = (columns: Block[]): number =>
    columns.reduce((sum, { cols }) => sum + cols + gutter, 0);
  const everyPage = face.isLarge && !isOnTop ? [side] : [];
  const room = size.cols + gutter - widthOf(everyPage);
  const depth = tallest(verses.flat());
  // The poet signs at the foot of the column.
  const sunk = (column: Block): Block => ({
    ...column,
    rows: Math.max(depth, column.rows),
    at: (x, y) => column.at(x, y + Math.max(0, atEnd(column.rows, depth))),
  });
  const heading = face.isLarge
    ? []
    : headingVerses(score).flatMap(([verse, role]) =>
        face
          .columns(verse, rows, role)
          .map((column) => (role === 'author' ? sunk(column) : column)),
      );
  const units = [heading, ...groups.map((group) => group.flat())].flatMap((columns) =>
    widthOf(columns) <= room ? [columns] : columns.map((column) => [column]),
  );
  const pages = shareOut(units, widthOf, room).map((page) =>
    stacked([...top, sideBySide([...everyPage, ...page.flat()].reverse(), gutter, atStart)], 1),
  );
  return { pages, wrapped };
}
