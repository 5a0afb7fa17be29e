import { graphemes } from '../../../screen/graphemes';
import type { Ruler } from '../../../screen/ruler';
import {
  atStart,
  type Block,
  type Placing,
  sideBySide,
  space,
  stacked,
  textBlock,
  wrappedRows,
} from './blocks';
import type { Face } from './face';
import type { Role } from '../page';
import type { Score } from './score';
import type { Verse } from '../verses';
import { standing } from '../vertical';

export function headingVerses({ title, author }: Score): [Verse, Role][] {
  const parts: [Verse | undefined, Role][] = [
    [title, 'title'],
    [author, 'author'],
  ];
  return parts.filter((part): part is [Verse, Role] => part[0] !== undefined);
}

/** The title above the poet, in the face of the verses. */
export function fullHeading(score: Score, face: Face, cols: number, place: Placing): Block {
  return stacked(
    headingVerses(score).flatMap(([verse, role]) => face.rows(verse, cols, role)),
    0,
    place,
  );
}

export function englishHeading(score: Score, cols: number, ruler: Ruler, place: Placing): Block {
  const rows = headingVerses(score).flatMap(([{ english }, role]) =>
    english ? wrappedRows(english, role, cols, ruler) : [],
  );
  return stacked(rows, 0, place);
}

/** Above large verses, everything on as few rows as will hold it. */
export function runningHead(score: Score, cols: number, ruler: Ruler): Block {
  const parts = headingVerses(score).flatMap(
    ([{ text, syllables, english }, role]): [string, Role][] => [
      [text, role],
      [syllables?.join(' ') ?? '', 'pinyin'],
      [english ?? '', role === 'title' ? 'english' : role],
    ],
  );
  const rows: Block[] = [];
  for (const part of parts
    .filter(([text]) => text !== '')
    .flatMap(([text, role]) => wrappedRows(text, role, cols, ruler))) {
    const joined = sideBySide([rows.at(-1) ?? space(0, 0), part], 2);
    if (joined.cols <= cols) rows.pop();
    rows.push(joined.cols <= cols ? joined : part);
  }
  return stacked(rows);
}

/** The title and then the poet down one column, as on a scroll. */
export function inscription(score: Score, ruler: Ruler): Block {
  const column = ([{ text }, role]: [Verse, Role]): Block =>
    stacked(graphemes(text).map((one) => textBlock(standing(one), role, ruler)));
  return stacked(headingVerses(score).map(column), 1, atStart);
}
