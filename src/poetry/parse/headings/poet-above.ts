// Anthologies of 词 name each poet once, above the first of their titles.
import { labelOf } from '../signs/labels';
import { type Poet, poetIn } from '../signs/poets';
import { isPartName, isSectionName, looksLikeTitle } from '../signs/titles';
import { isChineseVerse } from '../signs/verse';
import type { Heading, Row } from './candidates';

const SAMPLE_ROWS = 3000;
const FEWEST_POETS = 3;

/** Whether Chinese verse starts at this row, or under it if it says 其一. */
export function opensVerses(rows: readonly Row[], at: number): boolean {
  const text = rows.at(at)?.text ?? '';
  const isFirstPart = text.includes('一') && isPartName(text);
  return isChineseVerse(isFirstPart ? (rows.at(at + 1)?.text ?? '') : text);
}

/** Two lines that stand between a blank line and Chinese verse: a title and a poet, in some order. */
function opensPair(rows: readonly Row[], at: number): boolean {
  if (rows[at].gap === 0 || at + 2 >= rows.length) return false;
  const [first, second] = [rows[at].text, rows[at + 1].text];
  return (
    looksLikeTitle(first) &&
    looksLikeTitle(second) &&
    !isSectionName(first) &&
    opensVerses(rows, at + 2)
  );
}

/** Told by the side on which the surnames are. */
export function putsPoetAbove(rows: readonly Row[]): boolean {
  const isPoet = ({ text }: Row): boolean => (poetIn(text)?.sign ?? 'possible') !== 'possible';
  let [above, below] = [0, 0];
  for (let at = 0; at < Math.min(rows.length, SAMPLE_ROWS); at++) {
    if (!opensPair(rows, at)) continue;
    if (isPoet(rows[at])) above++;
    if (isPoet(rows[at + 1])) below++;
  }
  return above >= FEWEST_POETS && above > 2 * below;
}

/** The heading at `start`, under a poet of its own or else the one `before`. */
export function headingUnderPoet(
  rows: readonly Row[],
  start: number,
  before: Poet | undefined,
): Heading | undefined {
  const { text, gap } = rows[start];
  const poet = opensPair(rows, start) ? poetIn(text) : undefined;
  if (poet) return { kind: 'signed', start, end: start + 2, title: titleIn(rows[start + 1]), poet };
  const isTitle = gap > 0 && looksLikeTitle(text) && !labelOf(text)?.role;
  return before && isTitle && opensVerses(rows, start + 1)
    ? { kind: 'signed', start, end: start + 1, title: titleIn(rows[start]), poet: before }
    : undefined;
}

function titleIn({ text }: Row): string {
  return text.replace(/^[《【]([^《》【】]+)[》】]$/, '$1');
}
