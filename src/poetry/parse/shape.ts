import type { Poem } from '../poem';

/** A file as each shape's reader is given it. */
export interface Source {
  readonly text: string;
  readonly fileName: string;
  /** The text made plain, with no space at the end of a line. */
  readonly lines: () => readonly string[];
  /** The user named the shape, so no evidence for it is needed. */
  readonly isForced: boolean;
}

export interface Reading {
  readonly poems: Poem[];
  /** How many entries had no verses. */
  readonly passedOver?: number;
}

/** Gives nothing for a file of another shape, and throws a Failure for a broken one of its own. */
export type Shape = (source: Source) => Reading | undefined;

export function readingOf(entries: readonly Poem[]): Reading {
  const poems = entries.filter(({ lines }) => lines.length > 0);
  return { poems, passedOver: entries.length - poems.length };
}
