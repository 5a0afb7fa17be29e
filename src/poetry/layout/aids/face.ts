import type { Size } from '../../../screen/geometry';
import type { Block } from './blocks';
import type { Role } from '../page';
import type { Verse } from '../verses';

/** A way of drawing verses: as text, with pinyin, or large. */
export interface Face {
  /** A verse in rows of at most `cols`. */
  rows(verse: Verse, cols: number, role?: Role): Block[];
  /** Whether a verse would go in without wrapping, which is quicker to tell than to set it. */
  holds?(verse: Verse, size: Size, isVertical: boolean): boolean;
  /** The step from one character to the next. Rows shift by whole steps, to keep the columns. */
  readonly pitch: number;
  /** Clear rows between verses, from the most comfortable to the least. */
  readonly leadings: readonly number[];
  /** Whether a verse is several rows high, so that it needs no more than a line of heading. */
  readonly isLarge: boolean;
}

/** A face that can also run down the page. */
export interface StandingFace extends Face {
  /** A verse in columns of at most `rows`. */
  columns(verse: Verse, rows: number, role?: Role): Block[];
  /** Clear cells between columns, from the most comfortable to the least. */
  readonly gutters: readonly number[];
}
