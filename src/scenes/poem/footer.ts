import { hasNotes } from '../../poetry/layout/notes';
import { isIdeographic } from '../../poetry/layout/verses';
import type { Shelf } from '../../poetry/shelf';
import type { Hint } from '../../screen/hints';
import type { Reader } from './reader';

export interface FooterState {
  readonly isHeld: boolean;
  readonly leadsToMenu: boolean;
  /** The latest key asked for notes, and there are none. */
  readonly missesNotes: boolean;
}

/** Where the reader is, what was asked for in vain, and then the keys, the most useful first. */
export function footerHints(shelf: Shelf, reader: Reader, state: FooterState): Hint[] {
  const { position, length, current } = shelf.playlist();
  const { book, pageNumber, showsNotes } = reader;
  const { large, translation, pinyin } = shelf.typography;
  const { poem } = current;
  const isChinese = !showsNotes && isIdeographic(poem.lines);
  const hints: (Hint | false)[] = [
    length > 1 && ['', `${position + 1}/${length}`],
    book.pageCount > 1 && ['', `page ${pageNumber}/${book.pageCount}`],
    state.isHeld && ['p', 'held'],
    state.missesNotes && ['', 'no notes'],
    translation && !showsNotes && !shelf.aidsFor(poem).english && ['', 'no translation'],
    large && !showsNotes && !book.isLarge && ['', 'cannot be large here'],
    (length > 1 || book.pageCount > 1) && ['space', 'next'],
    ['q', state.leadsToMenu ? 'menu' : 'quit'],
    ['?', 'keys'],
    hasNotes(poem) && ['i', showsNotes ? 'poem' : 'notes'],
    !showsNotes && !large && ['l', 'large'],
    isChinese && !translation && ['e', 'English'],
    isChinese && !pinyin && ['y', 'pinyin'],
    ['t', 'rain'],
    isChinese && ['v', 'vertical'],
    isChinese && ['s', 'simplified'],
  ];
  return hints.filter((hint) => hint !== false);
}
