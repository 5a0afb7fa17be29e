import type { English, Readings } from '../../gloss/glossary';
import type { Poem } from '../../poem';
import { isIdeographic, oneToALine, type Verse } from '../verses';

/** A poem with its readings and its English put to the verses that they belong to. */
export interface Score {
  readonly title: Verse | undefined;
  readonly author: Verse | undefined;
  readonly verses: readonly Verse[];
  readonly isIdeographic: boolean;
  /** Whether the verses carry their English. Otherwise it can only be set as a whole. */
  readonly isMatched: boolean;
}

export function scoreOf(
  poem: Poem,
  readings: Readings | undefined,
  english: English | undefined,
): Score {
  const lines: Verse[] = poem.lines.map((text, at) => ({ text, syllables: readings?.lines[at] }));
  const isCjk = isIdeographic(poem.lines);
  const verses = isCjk ? oneToALine(lines) : lines;
  const translated = english?.lines.filter((line) => line !== '');
  const hasOneEach = (list: Verse[]): boolean =>
    list.filter(({ text }) => text !== '').length === translated?.length;
  const matched = [verses, lines].find(hasOneEach);
  let next = 0;
  const withEnglish = matched?.map((verse) => ({
    ...verse,
    english: verse.text && translated?.[next++].trim(),
  }));
  return {
    title: poem.title
      ? { text: poem.title, syllables: readings?.title, english: english?.title }
      : undefined,
    author: poem.author
      ? { text: poem.author, syllables: readings?.author, english: english?.author }
      : undefined,
    verses:
      withEnglish && matched !== verses && isCjk
        ? oneToALine(withEnglish)
        : (withEnglish ?? verses),
    isIdeographic: isCjk,
    isMatched: matched !== undefined,
  };
}

export function longestSyllable({ title, author, verses }: Score): number {
  return [title, author, ...verses].reduce(
    (most, verse) =>
      verse?.syllables?.reduce((own, { length }) => Math.max(own, length), most) ?? most,
    0,
  );
}
