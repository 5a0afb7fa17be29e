import { lazy } from '../../core/lazy';
import { type Poem, textOfPoem } from '../poem';
import { type Gloss, type GlossedLine, readGlosses, syllablesOf } from './gloss-files';
import { hanOf, isChinese } from './han';
import { Reader } from './reader';
import { Recogniser, sharedReadings } from './recogniser';

export { isHan } from './han';

/** One syllable for each Chinese character. It is empty where no reading is known. */
export interface Readings {
  title: string[];
  author: string[];
  lines: string[][];
}

export interface English {
  title?: string;
  author?: string;
  lines: string[];
}

function remembered<Value>(work: (poem: Poem) => Value): (poem: Poem) => Value {
  const known = new WeakMap<Poem, Value>();
  return (poem) => {
    if (!known.has(poem)) known.set(poem, work(poem));
    return known.get(poem) as Value;
  };
}

/** The pinyin and the English of any poem. Nothing is loaded until one of them is asked for. */
export class Glossary {
  private readonly glosses = lazy(() => readGlosses(this.anthologyFolder));
  private readonly recogniser = new Recogniser(this.glosses);
  private readonly glossOf = remembered((poem) => this.recogniser.recognise(poem));

  constructor(private readonly anthologyFolder: string) {}

  readonly pinyin = remembered((poem): Readings => {
    if (!isChinese(poem)) return { title: [], author: [], lines: poem.lines.map(() => []) };
    const gloss = this.glossOf(poem);
    const reader = lazy(() => new Reader(textOfPoem(poem)));
    const read = (line: string): string[] => reader().read(line);
    const readName = (name: string): string[] => reader().readName(name);
    return {
      title: readLines(read, [poem.title ?? ''], gloss && [gloss.title])[0],
      author: readLines(readName, [poem.author ?? ''], gloss && [gloss.author])[0],
      lines: readLines(read, poem.lines, gloss?.lines),
    };
  });

  readonly english = remembered((poem): English | undefined => {
    const gloss = this.glossOf(poem);
    const lines = poem.translation?.length ? [...poem.translation] : englishLines(gloss);
    if (!gloss) return lines && { lines };
    return lines && { title: gloss.title.english, author: gloss.author.english, lines };
  });
}

function englishLines(gloss: Gloss | undefined): string[] | undefined {
  return gloss?.lines.map(({ english }) => english);
}

/** The checked readings where the characters agree, and the reader's elsewhere. */
function readLines(
  read: (line: string) => string[],
  lines: readonly string[],
  checked?: readonly GlossedLine[],
): string[][] {
  const readAloud = (line: string): string[] => (hanOf(line).length > 0 ? read(line) : []);
  if (!checked) return lines.map(readAloud);
  if (lines.length === checked.length && lines.every((line, at) => line === checked[at].text)) {
    return checked.map(syllablesOf);
  }
  const shared = sharedReadings(lines.join(''), checked);
  return lines.map((line) => {
    const own = lazy(() => readAloud(line));
    return shared.splice(0, hanOf(line).length).map((syllable, at) => syllable ?? own()[at]);
  });
}
