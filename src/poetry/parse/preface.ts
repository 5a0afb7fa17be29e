import type { Entry } from './entry';
import { tidyLines } from './lines';
import { type Poet, poetIn } from './signs/poets';
import { isSectionName, looksLikeTitle, namesCollection } from './signs/titles';
import { isRule } from './signs/verse';

const LONGEST_TITLE_PAGE = 4;

/** The poet that a book names under its title. */
function poetOfBook([title = '', ...rest]: readonly string[]): Poet | undefined {
  const poets = rest.slice(0, 2).map(poetIn);
  const isPlain = poets[0]?.sign === 'likely' && namesCollection(title);
  return poets.find((poet) => poet?.sign === 'marked') ?? (isPlain ? poets[0] : undefined);
}

/**
 * Keeps what stands above a collection's first poem: a mere title as a note to that poem,
 * and anything more as a poem of its own.
 */
export function withPreface(lines: readonly string[], entries: readonly Entry[]): Entry[] {
  const filled = lines.map((line) => line.trim()).filter((line) => line !== '' && !isRule(line));
  if (filled.length === 0) return [...entries];
  const poet = entries.some((entry) => entry.poet) ? undefined : poetOfBook(filled);
  const poems = entries.map((entry) => (poet ? { ...entry, poet } : entry));
  const isTitlePage =
    filled.length <= LONGEST_TITLE_PAGE &&
    filled.every((line) => looksLikeTitle(line) || isSectionName(line) || poetIn(line));
  if (isTitlePage && poems[0]?.body.some((line) => line !== '')) {
    return poems.with(0, { ...poems[0], notes: filled.concat(poems[0].notes ?? []) });
  }
  const body = tidyLines(lines);
  const isTitled = filled.length > 1 && looksLikeTitle(body[0]);
  const preface: Entry = isTitled ? { title: body[0].trim(), body: body.slice(1) } : { body };
  return [preface].concat(poems);
}
