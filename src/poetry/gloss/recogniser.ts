import { lazy } from '../../core/lazy';
import type { Poem } from '../poem';
import { folded } from '../scripts';
import { align } from './align';
import { type Gloss, type GlossedLine, syllablesOf } from './gloss-files';
import { hanOf } from './han';

/** The share of its characters that each of two texts must have in common to be one poem. */
const LEAST_SHARED = 0.8;

const textOf = (lines: readonly GlossedLine[]): string => lines.map(({ text }) => text).join('\n');
const comparable = (text: string): string[] => hanOf(folded(text));
const pairsOf = (characters: readonly string[]): Set<string> =>
  new Set(characters.slice(1).map((character, at) => characters[at] + character));

/** For each Chinese character of `text`, the checked reading of the same one in `checked`. */
export function sharedReadings(
  text: string,
  checked: readonly GlossedLine[],
): (string | undefined)[] {
  const syllables = checked.flatMap(syllablesOf);
  return align(comparable(text), comparable(textOf(checked))).map((place) => syllables[place]);
}

/** Tells which bundled poem a poem is, whatever its script, its punctuation and its edition. */
export class Recogniser {
  private readonly byText = lazy(
    () => new Map(this.glosses().map((gloss) => [textOf(gloss.lines), gloss])),
  );

  private readonly byPair = lazy(() => {
    const index = new Map<string, Gloss[]>();
    for (const gloss of this.glosses()) {
      for (const pair of pairsOf(comparable(textOf(gloss.lines)))) {
        if (!index.get(pair)?.push(gloss)) index.set(pair, [gloss]);
      }
    }
    return index;
  });

  constructor(private readonly glosses: () => readonly Gloss[]) {}

  recognise({ lines }: Poem): Gloss | undefined {
    const text = lines.join('\n');
    if (hanOf(text).length === 0) return undefined;
    return this.byText().get(text) ?? this.inAnotherEdition(comparable(text));
  }

  private inAnotherEdition(ours: string[]): Gloss | undefined {
    const gloss = this.likeliest(pairsOf(ours));
    if (!gloss) return undefined;
    const theirs = comparable(textOf(gloss.lines));
    const needed = LEAST_SHARED * Math.max(ours.length, theirs.length);
    if (Math.min(ours.length, theirs.length) < needed) return undefined;
    return align(ours, theirs).filter((place) => place >= 0).length >= needed ? gloss : undefined;
  }

  private likeliest(pairs: Set<string>): Gloss | undefined {
    const votes = new Map<Gloss, number>();
    for (const pair of pairs) {
      for (const gloss of this.byPair().get(pair) ?? []) {
        votes.set(gloss, (votes.get(gloss) ?? 0) + 1);
      }
    }
    const most = Math.max(pairs.size / 4, ...votes.values());
    return [...votes].find(([, count]) => count === most)?.[0];
  }
}
