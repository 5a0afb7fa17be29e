import { type Entry, poemOf } from '../entry';
import { candidatesIn, type Heading, type Row, rowsOf } from '../headings/candidates';
import { chooseHeadings, type Prior } from '../headings/choose';
import { opensNote } from '../notes';
import { withPreface } from '../preface';
import { type Reading, readingOf, type Shape } from '../shape';
import { isFrontMatter, isSectionName } from '../signs/titles';
import { hasOnlyVersesBelow, isRule } from '../signs/verse';

/** A preface or a table of contents is looked for under this many headings. */
const FRONT_HEADINGS = 6;
/** This many of its lines are enough to tell a table of contents. */
const LISTED_TITLES = 200;

/** Drops the headings with nothing under them, and the last line of a table of contents. */
function withVerses(headings: Heading[], rows: readonly Row[]): Heading[] {
  const isEmpty = (at: number): boolean => at >= 0 && headings[at + 1]?.start === headings[at].end;
  const endsContents = ({ start }: Heading, at: number): boolean =>
    isEmpty(at - 1) && isEmpty(at - 2) && rows[start].gap + rows[start - 1].gap === 0;
  const filled = headings.filter((heading, at) => !isEmpty(at) && !endsContents(heading, at));
  const front = filled.slice(0, Math.min(FRONT_HEADINGS, filled.length - 2));
  const titles = new Set(filled.slice(0, LISTED_TITLES).map(({ title }) => title.toLowerCase()));
  const listsTitles = ({ end }: Heading, at: number): boolean => {
    const body = rows.slice(end, Math.min(filled[at + 1].start, end + LISTED_TITLES));
    const listed = body.filter(({ text }) => titles.has(text.toLowerCase()));
    return new Set(listed.map(({ text }) => text)).size > Math.max(2, body.length / 2);
  };
  const isFront = (one: Heading, at: number): boolean =>
    isFrontMatter(one.title) || listsTitles(one, at);
  return filled.slice(front.findLastIndex(isFront) + 1);
}

function entriesOf(lines: readonly string[], rows: Row[], headings: Heading[]): Entry[] {
  const poems = withVerses(headings, rows);
  const empty = new Map(headings.map((heading) => [heading.end, heading]));
  /** Where the poem's number and the names of sections begin, above its heading. */
  const leadInOf = ({ start }: Heading, floor: number): number => {
    let top = start;
    while (top - 1 > floor && !rows.slice(Math.max(floor, top - 3), top).some(isNote)) {
      const above = empty.get(top)?.start ?? (isSectionName(rows[top - 1].text) ? top - 1 : top);
      if (above === top || above <= floor) break;
      top = above;
    }
    return top;
  };
  const isNote = ({ text }: Row): boolean => opensNote(text) && text.length < 8;
  const tops = poems.map((poem, at) => (at > 0 ? leadInOf(poem, poems[at - 1].end) : poem.start));
  const entries = poems.map(({ title, poet, start, end }, at): Entry => {
    const last = rows[(tops[at + 1] ?? rows.length) - 1];
    const leadIn = rows.slice(tops[at], start).map(({ text }) => text);
    const notes = leadIn.filter((text) => !/^[\dIVXLC]+\.?$/.test(text));
    return { title, poet, notes, body: lines.slice(rows[end].at, last.at + 1) };
  });
  if (poems.length === 0) return [];
  const first = poems[0].start;
  const top = empty.get(first)?.kind === 'numeral' ? first - 1 : first;
  const preface = lines.slice(0, rows[top].at).filter((line) => !isRule(line.trim()));
  return withPreface(preface, entries);
}

export function divideAtHeadings(lines: readonly string[], prior: Prior): Reading | undefined {
  const rows = rowsOf(lines);
  const headings = chooseHeadings(candidatesIn(rows), rows, prior);
  const reading = readingOf(entriesOf(lines, rows, headings).map(poemOf));
  return reading.poems.length > (prior === 'forced' ? 0 : 1) ? reading : undefined;
}

/** Text in which a heading recurs. */
export const readHeadings: Shape = ({ lines, isForced }) => {
  if (isForced) return divideAtHeadings(lines(), 'forced');
  // With nothing but verses below its first heading, a poem need not wait for the patterns.
  return hasOnlyVersesBelow(lines()) ? undefined : divideAtHeadings(lines(), 'none');
};
