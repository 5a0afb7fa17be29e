import type { Poem } from '../poem';
import { dedented, unfolded } from './lines';
import { sortBody, withNotes } from './notes';
import { dynastyNote, type Poet } from './signs/poets';

/** One poem of a text collection, with its heading read and its body not yet sorted. */
export interface Entry {
  title?: string | undefined;
  poet?: Poet | undefined;
  body: readonly string[];
  /** What is already known to be no verse. */
  notes?: string[];
}

export function poemOf({ title, poet, body, notes: known = [] }: Entry): Poem {
  const { verses, notes } = sortBody(body, `${title ?? ''}${poet?.author ?? ''}`);
  const poem = { title, author: poet?.author, lines: dedented(unfolded(verses)) };
  return withNotes(poem, dynastyNote(poet).concat(known, notes));
}

/** A name that the file itself calls the poet's. */
export function namedPoet(author: string | undefined): Poet | undefined {
  return author ? { author, sign: 'marked' } : undefined;
}
