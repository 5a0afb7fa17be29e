import { labelOf } from '../signs/labels';
import { isSectionName, namesCollection } from '../signs/titles';
import { hasHan } from '../signs/verse';
import type { Heading, Row } from './candidates';
import { opensVerses } from './poet-above';

const SONNET = 14;
/** No poem has as many titled parts, or parts of a sonnet's length. */
const MANY = 8;

/** What is known of the file beforehand: nothing, that it is a book, or that it has headings. */
export type Prior = 'none' | 'book' | 'forced';

function isOwnTitle(heading: Heading | undefined, next: Heading): boolean {
  if (heading?.end !== next.start || heading.kind === 'numeral') return false;
  return !namesCollection(heading.title) && !isSectionName(heading.title);
}

/** Bare numbers head poems, not stanzas, if they head sonnets, titles or long and uneven parts. */
function headPoems(run: number[], all: Heading[], rows: readonly Row[], prior: Prior): boolean {
  const numerals = run.map((at) => all[at]);
  if (numerals.some(({ title }) => /^(?:0\d\d|sonnet)/i.test(title))) return run.length > 1;
  const isOwned = isOwnTitle(all[run[0] - 1], numerals[0]);
  if (run.length < (isOwned && all[run[0] - 1].kind !== 'numbered' ? MANY : 2)) return false;
  const bodies = run.map((at) => rows.slice(all[at].end, all[at + 1]?.start));
  const share = (fits: (body: Row[]) => boolean): number => bodies.filter(fits).length / run.length;
  const titled = share((body) => body.length === 0);
  if (share((body) => body.length === SONNET) > 0.6) return true;
  if (titled * run.length >= 2 && titled > 0.15) return true;
  const isLong = share((body) => body.slice(1).some(({ gap }) => gap > 0)) > 0.5;
  return !isOwned && isLong && (prior === 'book' || run.length >= MANY);
}

function numeralsOfPoems(all: Heading[], rows: readonly Row[], prior: Prior): Set<Heading> {
  const runs: number[][] = [];
  all.forEach(({ kind, number = '' }, at) => {
    if (kind !== 'numeral') return;
    if (runs.length === 0 || /^(?:0*1|I)$/.test(number)) runs.push([]);
    runs[runs.length - 1].push(at);
  });
  const chosen = runs.filter((run) => headPoems(run, all, rows, prior));
  return new Set(chosen.flat().map((at) => all[at]));
}

/** The titles that recur in one style, and those that name a poet in any. */
function titlesOfPoems(all: Heading[], rows: readonly Row[], prior: Prior): Heading[] {
  const titles = all.filter(({ kind }) => kind !== 'numeral');
  const filled = titles.filter(({ end }, at) => titles[at + 1]?.start !== end);
  const count = (kind: string): number => filled.filter((one) => one.kind === kind).length;
  const style = ['numbered', 'marked', 'signed'].find((kind) => count(kind) > filled.length / 3);
  const isWide = ({ start }: Heading): boolean => rows[start].gap > 1;
  const isSpaced = filled.filter(isWide).length > filled.length / 2;
  const isAboveVerse = ({ end }: Heading): boolean => opensVerses(rows, end);
  const fits = (one: Heading): boolean =>
    one.kind === style ||
    (one.poet !== undefined && (one.poet.sign === 'marked' || isAboveVerse(one))) ||
    (isSpaced ? isWide(one) : !style || isAboveVerse(one));
  const poems = filled.filter(fits);
  if (prior === 'none' && !areRecurring(poems, titles, rows)) return [];
  return titles.filter(fits);
}

function areRecurring(poems: Heading[], titles: Heading[], rows: readonly Row[]): boolean {
  const distinct = (texts: string[]): number => new Set(texts).size;
  const openings = distinct(poems.map(({ end }) => rows[end].text));
  // A refrain or a speaker's name comes again and again.
  const names = distinct(
    poems.map(({ title, poet, number }) => `${number} ${title} ${poet?.author}`),
  );
  if (names < 2 || names <= Math.min(openings / 2, 20)) return false;
  const hasVerses = ({ title, end, poet }: Heading, at: number): boolean => {
    const body = rows.slice(end, Math.min(end + 4, poems[at + 1]?.start ?? Infinity));
    if (body.some(({ text }) => labelOf(text)?.role === 'verses')) return true;
    if (!hasHan(title) && !hasHan(body[0].text)) return body.length > 1 && body[1].gap === 0;
    const isShort = body.length > 1 && body.every(({ text }) => text.length < 24 && hasHan(text));
    return opensVerses(rows, end) || (isShort && poet !== undefined && poet.sign !== 'possible');
  };
  if (poems.filter(hasVerses).length <= poems.length * 0.6) return false;
  if (poems.length >= MANY || poems.filter(({ poet }) => poet).length > 1) return true;
  const [first] = poems;
  if (titles[0].start === 0 && titles[0].poet && isOwnTitle(titles[0], first)) return false;
  return first.start === 0 || titles[0].start === 0 || first.kind !== 'plain' || poems.length > 3;
}

/** The candidates that the whole file bears out, in order. */
export function chooseHeadings(all: Heading[], rows: readonly Row[], prior: Prior): Heading[] {
  const numerals = numeralsOfPoems(all, rows, prior);
  const titles = new Set(titlesOfPoems(all, rows, numerals.size > 0 ? 'book' : prior));
  const chosen = all.filter(
    (one, at) =>
      numerals.has(one) ||
      titles.has(one) ||
      (numerals.has(all[at - 1]) && all[at - 1].end === one.start),
  );
  return prior === 'forced' && chosen.length < 2 ? all : chosen;
}
