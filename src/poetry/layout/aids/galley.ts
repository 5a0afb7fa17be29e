import { centredStart, type Size } from '../../../screen/geometry';
import type { Ruler } from '../../../screen/ruler';
import {
  atEnd,
  atStart,
  type Block,
  type Placing,
  sideBySide,
  space,
  stacked,
  widened,
  widest,
  wrappedRows,
} from './blocks';
import type { Face } from './face';
import { englishHeading, fullHeading, runningHead } from './headings';
import type { Alignment } from '../horizontal';
import { paged, type Unit } from './paging';
import type { Score } from './score';
import { couplets, type Verse } from '../verses';

/** One way of arranging verses in rows. Many are tried, and the first that fits is taken. */
export interface Arrangement {
  readonly leading: number;
  /** A couplet to a row. */
  readonly isPaired: boolean;
  /** Beside each verse, under each verse, or below all those of the page. */
  readonly english: 'beside' | 'under' | 'below' | undefined;
}

const GUTTER = 4;
/** English beside the verses may wrap a long line, but only in a column this wide. */
const LEAST_ENGLISH_COLS = 50;

/** The verses of a score, set once in rows of one face and width, and ready to be arranged. */
export class Galley {
  /** The share of the verses that were too long for a row. */
  readonly wrapped: number;
  private readonly rows: Map<Verse, Block[]>;
  private readonly groups: Verse[][];
  private readonly verseCols: number;
  private readonly heading: Block;
  private readonly place: Placing;

  constructor(
    private readonly score: Score,
    private readonly face: Face,
    private readonly cols: number,
    align: Alignment,
    private readonly ruler: Ruler,
  ) {
    const { verses } = score;
    this.place = align === 'left' ? atStart : centredStart;
    this.groups = score.isIdeographic ? couplets(verses) : verses.map((verse) => [verse]);
    this.rows = new Map(verses.map((verse) => [verse, verse.text ? face.rows(verse, cols) : []]));
    const all = [...this.rows.values()];
    this.wrapped = all.filter(({ length }) => length > 1).length / Math.max(1, all.length);
    this.verseCols = widest(all.flat());
    this.heading = face.isLarge
      ? runningHead(score, cols, ruler)
      : fullHeading(score, face, cols, this.place);
  }

  /** Gives nothing where the arrangement does not suit these verses. */
  pages({ rows }: Size, how: Arrangement): Block[] | undefined {
    const { score, face, place, ruler, cols } = this;
    const { english, leading, isPaired } = how;
    const englishCols = english === 'beside' ? this.colsBeside() : cols;
    if (englishCols === undefined || (isPaired && !this.isPairable)) return undefined;
    const units = this.groups.map((group) => this.unitOf(group, how, englishCols));
    const isHeadedBeside = english === 'beside' && !face.isLarge;
    return paged(units, {
      ...{ rows, leading, place },
      heading: isHeadedBeside
        ? this.beside(
            this.heading,
            englishHeading(score, englishCols, ruler, atStart),
            englishCols,
            atEnd,
          )
        : this.heading,
      lowerHeading: english === 'below' ? englishHeading(score, cols, ruler, place) : undefined,
      headsEveryPage: face.isLarge,
      placeRows: isPaired ? atStart : place,
    });
  }

  private get gutter(): number {
    return this.face.isLarge ? this.face.pitch >> 1 : GUTTER;
  }

  private get leftCols(): number {
    return this.face.isLarge ? this.verseCols : Math.max(this.verseCols, this.heading.cols);
  }

  private get isPairable(): boolean {
    const hasRoom = this.wrapped === 0 && 2 * this.verseCols + this.gutter <= this.cols;
    return hasRoom && this.score.isIdeographic && this.groups.every(({ length }) => length <= 2);
  }

  private colsBeside(): number | undefined {
    const longest = this.ruler.widest(this.score.verses.map(({ english }) => english ?? ''));
    const cols = Math.min(longest, this.cols - this.leftCols - this.gutter);
    return cols >= Math.min(longest, LEAST_ENGLISH_COLS) ? cols : undefined;
  }

  private beside(left: Block, right: Block, englishCols: number, down: Placing): Block {
    const columns = [
      widened(left, this.leftCols, this.place),
      widened(right, englishCols, atStart),
    ];
    return sideBySide(columns, this.gutter, down);
  }

  private unitOf(group: Verse[], how: Arrangement, englishCols: number): Unit {
    const rows = group.flatMap((verse) => this.rowsOf(verse, how, englishCols));
    const below = (verse: Verse): Block[] =>
      verse.text ? this.englishOf(verse, englishCols) : [space(0, 1)];
    return {
      rows: how.isPaired ? [sideBySide(rows, this.gutter, atStart)] : rows,
      below: how.english === 'below' ? group.flatMap(below) : [],
    };
  }

  private englishOf({ english }: Verse, cols: number): Block[] {
    return english ? wrappedRows(english, 'english', cols, this.ruler) : [];
  }

  private rowsOf(verse: Verse, { english, leading }: Arrangement, englishCols: number): Block[] {
    const { face, place } = this;
    if (verse.text === '') return [space(0, face.isLarge ? leading : 1)];
    const step = this.score.isIdeographic ? face.pitch : 1;
    const inColumns: Placing = (length, room) => Math.floor(place(length, room) / step) * step;
    const rows = (this.rows.get(verse) ?? []).map((row) => widened(row, this.verseCols, inColumns));
    if (english !== 'under' && english !== 'beside') return rows;
    const own = this.englishOf(verse, englishCols);
    if (english === 'under') {
      return rows.with(-1, stacked([rows[rows.length - 1], ...own], 0, place));
    }
    // With pinyin above them, the characters are on the lower row.
    const down: Placing = face.isLarge ? centredStart : own.length > 1 ? atStart : atEnd;
    return rows.map((row, at) =>
      this.beside(row, stacked(at === 0 ? own : [], 0, atStart), englishCols, down),
    );
  }
}
