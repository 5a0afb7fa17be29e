import { type Entry, namedPoet, poemOf } from '../entry';
import { opensNote } from '../notes';
import { withPreface } from '../preface';
import { readingOf, type Shape } from '../shape';
import { labelOf } from '../signs/labels';
import { poetIn } from '../signs/poets';
import { markedTitleIn, titleThenPoet } from '../signs/title-line';
import { isPartName } from '../signs/titles';
import { hasHan, isChineseVerse, LONGEST_HEADING } from '../signs/verse';

const SEPARATORS = ['::', ':', '：', '|', ' '];
const SHORTEST_POEM = 16;
const SAMPLE = 400;
const SPEAKER = /[曰云说說问問答道唱]$|^[男女甲乙合]$/;

interface Line extends Entry {
  readonly title: string;
  readonly body: [verses: string];
}

function split(line: string, separator: string): Line | undefined {
  const end = line.indexOf(separator);
  if (end < 0 || end > 2 * LONGEST_HEADING) return undefined;
  const title = line.slice(0, end).trim();
  const rest = line.slice(end + separator.length).trimStart();
  const nameEnd = rest.indexOf(separator);
  const name = nameEnd < 0 ? undefined : rest.slice(0, nameEnd).trim();
  const poet = name && !SPEAKER.test(name) ? poetIn(name) : undefined;
  if (poet || name === '' || (name && separator === '::')) {
    const verses = rest.slice(nameEnd + separator.length).trim();
    return { title, poet: poet ?? namedPoet(name), body: [verses] };
  }
  const marked = title.includes('《') ? markedTitleIn(title) : undefined;
  const named = marked ?? (title.includes('（') ? titleThenPoet(title) : undefined);
  return { title, ...named, body: [rest] };
}

/** A whole poem after a title, and not a speech after a speaker or a verse with a colon in it. */
function isWholePoem({ title, poet, body: [verses] }: Line, separator: string): boolean {
  if (isPartName(title) || labelOf(`${title}:`)?.role || SPEAKER.test(title)) return false;
  if (verses.length < SHORTEST_POEM) return false;
  if (hasHan(verses)) {
    return isChineseVerse(verses) && !/^[“「]/.test(verses) && !/[，。]/.test(title);
  }
  if (separator === '::') return poet !== undefined || verses.includes(' / ');
  return separator !== ' ' && verses.split(' / ', 3).length === 3;
}

function isInUse(separator: string, sample: readonly string[], isForced: boolean): boolean {
  const lines = sample.flatMap((line) => split(line, separator) ?? []);
  if (isForced && separator !== ' ') return lines.length > sample.length / 2;
  const poems = lines.filter((line) => isWholePoem(line, separator));
  const titles = new Set(poems.map(({ title }) => title)).size;
  const texts = new Set(poems.map(({ body }) => body[0])).size;
  const fewest = separator === '::' ? 1 : 2;
  return poems.length >= Math.max(fewest, sample.length * 0.6) && titles > Math.min(texts / 2, 9);
}

/** One poem a line: "title:verses" or "title::poet::verses". */
export const readTitledLines: Shape = ({ lines, isForced }) => {
  const filled = lines()
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const step = Math.ceil(filled.length / SAMPLE);
  const sample = filled.filter((line, at) => at % step === 0 && !opensNote(line));
  // `isWholePoem` needs one of these signs, and splitting a line is slow to start.
  if (!isForced && !sample.some((line) => hasHan(line) || /::| \/ /.test(line))) return undefined;
  const separator = SEPARATORS.find((tried) => isInUse(tried, sample, isForced));
  if (separator === undefined) return undefined;

  const start = filled.findIndex((line) => line.includes(separator));
  const entries: Entry[] = [];
  for (const line of filled.slice(start)) {
    const last = entries.at(-1);
    if (last && opensNote(line)) (last.notes ??= []).push(line);
    else entries.push(entryOf(line, separator));
  }
  return readingOf(withPreface(filled.slice(0, start), entries).map(poemOf));
};

/** A line that breaks the pattern is still a poem, with a title if another separator gives one. */
function entryOf(line: string, separator: string): Entry {
  const isWhole = (other: string): boolean => {
    const tried = split(line, other);
    return tried !== undefined && isWholePoem(tried, other);
  };
  const used = line.includes(separator) ? separator : SEPARATORS.find(isWhole);
  const entry = used === undefined ? undefined : split(line, used);
  return entry ? { ...entry, title: entry.title || undefined } : { body: [line] };
}
