import type { Size } from '../../../screen/geometry';
import type { Ruler } from '../../../screen/ruler';
import type { Poem } from '../../poem';
import { bookOf } from './blocks';
import { withFacing } from './facing';
import { fitted, fittedLarge } from './fitting';
import { setHorizontally } from '../horizontal';
import type { Book } from '../page';
import { longestSyllable, scoreOf } from './score';
import { pinyinFace, plainFace } from './text-faces';
import type { Aids, Typography } from '../typeset';

/** A poem with pinyin, with English or in large characters. `plain` sets it with none of them. */
export function setWithAids(
  poem: Poem,
  size: Size,
  { align, vertical }: Typography,
  ruler: Ruler,
  aids: Aids,
  plain: () => Book,
): Book {
  const { readings, english, mosaics, isOnPaper = false } = aids;

  const set = (withEnglish: boolean): Book | undefined => {
    const score = scoreOf(poem, readings, withEnglish ? english : undefined);
    if (withEnglish && !score.isMatched) return undefined;
    const fitting = { score, size, align, isVertical: vertical, ruler };
    const large = mosaics && fittedLarge(fitting, mosaics, isOnPaper);
    if (large) return { ...bookOf(large, size), isLarge: true };
    const longest = longestSyllable(score);
    const pages =
      (longest > 0 ? fitted(fitting, pinyinFace(longest, ruler)) : undefined) ??
      (withEnglish ? fitted(fitting, plainFace(ruler)) : undefined);
    return pages && bookOf(pages, size);
  };

  const verseForVerse = english && !vertical ? set(true) : undefined;
  if (verseForVerse) return verseForVerse;
  const original = set(false) ?? plain();
  if (!english) return original;
  const both = withFacing(original, setHorizontally(english, size, align, ruler), size);
  return { ...both, isLarge: original.isLarge };
}
