import { t } from '../../core/messages';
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
    book.pageCount > 1 && [
      '',
      t('page {number}/{count}', { number: pageNumber, count: book.pageCount }),
    ],
    state.isHeld && ['p', t('held')],
    state.missesNotes && ['', t('no notes')],
    translation && !showsNotes && !shelf.aidsFor(poem).english && ['', t('no translation')],
    large && !showsNotes && !book.isLarge && ['', t('cannot be large here')],
    (length > 1 || book.pageCount > 1) && [t('space'), t('next')],
    ['q', state.leadsToMenu ? t('menu') : t('quit')],
    ['?', t('keys')],
    hasNotes(poem) && ['i', showsNotes ? t('poem') : t('notes')],
    !showsNotes && !large && ['l', t('large')],
    isChinese && !translation && ['e', t('English')],
    isChinese && !pinyin && ['y', t('pinyin')],
    ['t', t('rain')],
    isChinese && ['v', t('vertical')],
    isChinese && ['s', t('simplified')],
  ];
  return hints.filter((hint) => hint !== false);
}
