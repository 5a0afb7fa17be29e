import { centredStart, type Size } from '../../screen/geometry';
import type { Ruler } from '../../screen/ruler';
import {
  atEnd,
  atStart,
  type Block,
  type Placing,
  sideBySide,
  space,
  stacked,
  widened,
  widest,
  wrappedRows,
} from './blocks';
import type { Face } from './face';
import { englishHeading, fullHeading, runningHead } from './headings';
import type { Alignment } from './horizontal';
import type { Score } from './score';
import { shareOut } from './share-out';
import { couplets, type Verse } from './verses';

/** One way of arranging verses in rows. Many are tried, and the first that fits is taken. */
export interface Arrangement {
  readonly face: Face;
  readonly leading: number;
  /** A couplet to a row. */
  readonly isPaired: boolean;
  /** Beside each verse, under each verse, or below all those of the page. */
  readonly english: 'beside' | 'under' | 'below' | undefined;
  readonly align: Alignment;
}

/** What stays on one page if it can: its rows, and the rows of its English that go below. */
interface Unit {
  readonly rows: readonly Block[];
  readonly below: readonly Block[];
}

export interface Sheets {
  readonly pages: Block[];
  /** The share of the verses that were too long for a row. */
  readonly wrapped: number;
}

const GUTTER = 4;
/** English beside the verses may wrap a long line, but only in a column this wide. */
const LEAST_ENGLISH_COLS = 50;

/** Sets a score in rows on pages of `size`. Gives nothing where the arrangement does not suit it. */
export function setInRows(
  score: Score,
  size: Size,
  how: Arrangement,
  ruler: Ruler,
): Sheets | undefined {
  const { face, leading, english } = how;
  const place: Placing = how.align === 'left' ? atStart : centredStart;
  const groups = score.isIdeographic
    ? couplets(score.verses)
    : score.verses.map((verse) => [verse]);
  const set = new Map(
    score.verses.map((verse) => [verse, verse.text ? face.rows(verse, size.cols) : []]),
  );
  const rowsOf = (verse: Verse): Block[] => set.get(verse) ?? [];
  const all = [...set.values()];
  const wrapped = all.filter(({ length }) => length > 1).length / Math.max(1, all.length);
  const verseCols = widest(all.flat());
  const step = score.isIdeographic ? face.pitch : 1;
  const inColumns: Placing = (length, room) => Math.floor(place(length, room) / step) * step;

  const longestEnglish = ruler.widest(score.verses.map((verse) => verse.english ?? ''));
  const gutter = face.isLarge ? 2 * GUTTER : GUTTER;
  const head = fullHeading(score, face, size.cols, place);
  const leftCols = face.isLarge ? verseCols : Math.max(verseCols, head.cols);
  const englishCols =
    english === 'beside' ? Math.min(longestEnglish, size.cols - leftCols - gutter) : size.cols;
  if (english === 'beside' && englishCols < Math.min(longestEnglish, LEAST_ENGLISH_COLS))
    return undefined;
  const englishOf = (verse: Verse): Block[] =>
    verse.english ? wrappedRows(verse.english, 'english', englishCols, ruler) : [];
  const beside = (left: Block, right: Block, down: Placing): Block =>
    sideBySide(
      [widened(left, leftCols, place), widened(right, englishCols, atStart)],
      gutter,
      down,
    );

  const verseRows = (verse: Verse): Block[] => {
    if (verse.text === '') return [space(0, face.isLarge ? leading : 1)];
    const rows = rowsOf(verse).map((row) => widened(row, verseCols, inColumns));
    const own = stacked(englishOf(verse), 0, atStart);
    if (english === 'under')
      return rows.with(-1, stacked([rows[rows.length - 1], ...englishOf(verse)], 0, place));
    if (english !== 'beside') return rows;
    // With pinyin above them, the characters are on the lower row.
    const down: Placing = face.isLarge ? centredStart : own.rows > 1 ? atStart : atEnd;
    return rows.map((row, at) => beside(row, at === 0 ? own : space(0, 0), down));
  };
  const pairedRow = (group: Verse[]): Block =>
    sideBySide(group.flatMap(verseRows), face.isLarge ? face.pitch >> 1 : GUTTER, atStart);
  const isPairable =
    wrapped === 0 && 2 * verseCols < size.cols && groups.every(({ length }) => length <= 2);
  if (how.isPaired && !isPairable) return undefined;
  const units = groups.map((group): Unit => ({
    rows: how.isPaired ? [pairedRow(group)] : group.flatMap(verseRows),
    below:
      english === 'below'
        ? group.flatMap((verse) => (verse.text ? englishOf(verse) : space(0, 1)))
        : [],
  }));
  if (units.some(({ rows }) => widest(rows) > size.cols)) return undefined;

  const translatedHead = englishHeading(
    score,
    englishCols,
    ruler,
    english === 'beside' ? atStart : place,
  );
  const heading = face.isLarge
    ? runningHead(score, size.cols, ruler)
    : english === 'beside'
      ? beside(head, translatedHead, atEnd)
      : head;
  const lowerHeading = english === 'below' ? translatedHead : space(0, 0);
  return { pages: paginated(units, heading, lowerHeading, size.rows, how, place), wrapped };
}

/** A large face has its heading on every page. */
function paginated(
  units: Unit[],
  heading: Block,
  lowerHeading: Block,
  rows: number,
  how: Arrangement,
  place: Placing,
): Block[] {
  const { face, leading } = how;
  const heightOf = (unit: Unit): number =>
    unit.rows.reduce((sum, row) => sum + row.rows + leading, unit.below.length);
  const headingRows = [heading, lowerHeading].reduce(
    (sum, part) => sum + (part.rows && part.rows + 1),
    0,
  );
  const room =
    rows + leading - (how.english === 'below' ? 1 : 0) - (face.isLarge ? headingRows : 0);
  const reserved = face.isLarge ? 0 : headingRows;
  const pieces = units.flatMap((unit): Unit[] =>
    heightOf(unit) <= room - reserved
      ? [unit]
      : [
          ...unit.rows.map((row) => ({ rows: [row], below: [] })),
          ...unit.below.map((row) => ({ rows: [], below: [row] })),
        ],
  );
  const pages = pieces.length > 0 ? shareOut(pieces, heightOf, room, reserved) : [[]];
  return pages.map((page, at) => {
    const verses = stacked(
      page.flatMap((unit) => unit.rows),
      leading,
      how.isPaired ? atStart : place,
    );
    const below = stacked(
      page.flatMap((unit) => unit.below),
      0,
      place,
    );
    const parts =
      at === 0 || face.isLarge ? [heading, verses, lowerHeading, below] : [verses, below];
    return stacked(parts, 1, place);
  });
}
