import type { Size } from '../../screen/geometry';
import type { Ruler } from '../../screen/ruler';
import type { Poem } from '../poem';
import { type Alignment, setHorizontally } from './horizontal';
import type { Book } from './page';
import { couplets, isIdeographic, STOPS, type Verse, withStanzasBroken } from './verses';
import { setVertically } from './vertical';

/** A longer text is no poem but a whole file, and is set as it comes. */
const MOST_LINES = 5000;

/** An odd third verse has the next row. */
function inOneRow([first, second, ...rest]: Verse[]): Verse[] {
  if (!second) return [first];
  const joint = STOPS.includes(first.text.slice(-1)) ? '' : '\u3000';
  return [{ text: first.text + joint + second.text.trimStart() }, ...rest];
}

/** Ordinary text on a screen. Chinese verse is broken or joined to suit the window. */
export function setAsInBooks(
  poem: Poem,
  size: Size,
  way: Alignment | 'vertical',
  ruler: Ruler,
): Book {
  const isVerse =
    poem.lines.length <= MOST_LINES &&
    poem.lines.every(({ length }) => length <= MOST_LINES) &&
    isIdeographic(poem.lines);
  if (!isVerse) {
    return way === 'vertical' ? setVertically(poem, size) : setHorizontally(poem, size, way, ruler);
  }
  const verses = withStanzasBroken(poem.lines.map((text) => ({ text })));
  const withLines = (list: readonly Verse[]): Poem => ({
    ...poem,
    lines: list.map(({ text }) => text),
  });
  if (way === 'vertical') return setVertically(withLines(verses), size);

  const set = (groups: Verse[][]): Book =>
    setHorizontally(
      withLines(groups.flat()),
      size,
      way,
      ruler,
      groups.map(({ length }) => length),
    );
  const groups = couplets(verses);
  const narrow = set(groups);
  if (narrow.pageCount === 1 && narrow.hasFooter) return narrow;
  const joined = groups.map(inOneRow);
  if (joined.flat().some(({ text }) => ruler.width(text) > size.cols)) return narrow;
  const wide = set(joined);
  return wide.pageCount < narrow.pageCount ||
    (wide.hasFooter && !narrow.hasFooter) ||
    narrow.pageCount > 1
    ? wide
    : narrow;
}
