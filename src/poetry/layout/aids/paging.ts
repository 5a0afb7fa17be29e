import { type Block, type Placing, stacked } from './blocks';
import { shareOut } from '../share-out';

/** What stays on one page if it can: its rows, and the rows of its English that go below. */
export interface Unit {
  readonly rows: readonly Block[];
  readonly below: readonly Block[];
}

export interface PagePlan {
  readonly rows: number;
  /** Clear rows between verses. */
  readonly leading: number;
  readonly heading: Block;
  /** Above the English, where that is below the verses. */
  readonly lowerHeading: Block | undefined;
  readonly headsEveryPage: boolean;
  readonly place: Placing;
  readonly placeRows: Placing;
}

const rowByRow = ({ rows, below }: Unit): Unit[] => [
  ...rows.map((row) => ({ rows: [row], below: [] })),
  ...below.map((row) => ({ rows: [], below: [row] })),
];

export function paged(units: readonly Unit[], plan: PagePlan): Block[] {
  const { leading, heading, lowerHeading, headsEveryPage, place } = plan;
  const heightOf = ({ rows, below }: Unit): number =>
    rows.reduce((sum, row) => sum + row.rows + leading, below.length);
  const withGap = (rows = 0): number => rows && rows + 1;
  const headingRows = withGap(heading.rows) + withGap(lowerHeading?.rows);
  const room = plan.rows + leading - (lowerHeading ? 1 : 0) - (headsEveryPage ? headingRows : 0);
  const reserved = headsEveryPage ? 0 : headingRows;
  const pieces = units.flatMap((unit) =>
    heightOf(unit) <= room - reserved ? unit : rowByRow(unit),
  );
  const pages = pieces.length > 0 ? shareOut(pieces, heightOf, room, reserved) : [[]];
  return pages.map((page, at) => {
    const verses = stacked(
      page.flatMap((unit) => unit.rows),
      leading,
      plan.placeRows,
    );
    const below = stacked(
      page.flatMap((unit) => unit.below),
      0,
      place,
    );
    const isHeaded = at === 0 || headsEveryPage;
    return stacked(
      isHeaded ? [heading, verses, lowerHeading ?? [], below].flat() : [verses, below],
      1,
      place,
    );
  });
}
