import type { Size } from '../../screen/geometry';
import type { Mosaic } from '../../screen/pixels';
import type { Ruler } from '../../screen/ruler';
import { atStart, type Block, fitsIn, sideBySide, space } from './blocks';
import type { Face, StandingFace } from './face';
import { inscription } from './headings';
import type { Alignment } from './horizontal';
import { FOOTER_ROWS, LEAST_ROWS_FOR_FOOTER } from './page';
import { longestSyllable, type Score } from './score';
import { setInColumns } from './scroll';
import { type Arrangement, setInRows, type Sheets } from './sheets';

/** What a poem has to be fitted to. */
export interface Fitting {
  readonly score: Score;
  readonly size: Size;
  readonly align: Alignment;
  readonly isVertical: boolean;
  readonly ruler: Ruler;
}

type Attempt = (size: Size) => Sheets | undefined;

/** Beyond this many verses no arrangement makes one page, and trying them all would take time. */
const MOST_VERSES_TRIED = 200;
const LARGE_ROWS = 8;
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** The ways to set a face, from the most comfortable to the most compact. */
function attempts(
  { score, align, isVertical, ruler }: Fitting,
  face: Face | StandingFace,
): Attempt[] {
  if (isVertical && 'columns' in face) {
    return face.gutters.map((gutter) => (size) => setInColumns(score, size, face, gutter, ruler));
  }
  const places: Arrangement['english'][] = score.isMatched
    ? ['beside', face.isLarge ? 'under' : 'below']
    : [undefined];
  return places.flatMap((english) =>
    (english === undefined ? [false, true] : [false]).flatMap((isPaired) =>
      (english === 'under' ? [...new Set([...face.leadings, 0])] : face.leadings).map(
        (leading): Attempt =>
          (size) =>
            setInRows(score, size, { face, leading, isPaired, english, align }, ruler),
      ),
    ),
  );
}

function withFooter({ cols, rows }: Size): Size {
  return { cols, rows: rows < LEAST_ROWS_FOR_FOOTER ? rows : rows - FOOTER_ROWS };
}

/** Where a heading above would not fit, it stands beside the verses. */
function inscribed(fitting: Fitting, face: Face): Attempt[] {
  const { score, ruler } = fitting;
  if (!face.isLarge || !score.isIdeographic || score.isMatched || fitting.isVertical) return [];
  const side = inscription(score, ruler);
  const bare = { ...fitting, score: { ...score, title: undefined, author: undefined } };
  const signed = (page: Block): Block => sideBySide([space(side.cols, 0), page, side], 4, atStart);
  return attempts(bare, face).map((attempt) => (size) => {
    const sheets = attempt(size);
    return sheets && { ...sheets, pages: sheets.pages.map(signed) };
  });
}

/** The footer gives way before a poem is split. */
function onOnePage(fitting: Fitting, face: Face): Block[] | undefined {
  if (fitting.score.verses.length > MOST_VERSES_TRIED) return undefined;
  for (const size of [withFooter(fitting.size), fitting.size]) {
    for (const attempt of [...attempts(fitting, face), ...inscribed(fitting, face)]) {
      const sheets = attempt(size);
      if (sheets?.pages.length === 1 && sheets.wrapped === 0 && fitsIn(sheets.pages[0], size))
        return sheets.pages;
    }
  }
  return undefined;
}

/** The arrangement that takes the fewest pages, of those that wrap no more than `mostWrapped`. */
function onPages(fitting: Fitting, faces: Face[], mostWrapped: number): Block[] | undefined {
  for (const size of [withFooter(fitting.size), fitting.size]) {
    const [best] = faces
      .flatMap((face) => attempts(fitting, face))
      .flatMap((attempt) => attempt(size) ?? [])
      .filter(
        ({ pages, wrapped }) => wrapped <= mostWrapped && pages.every((page) => fitsIn(page, size)),
      )
      .sort((a, b) => a.wrapped - b.wrapped || a.pages.length - b.pages.length);
    if (best) return best.pages;
  }
  return undefined;
}

/** Nothing where the window is too small for this face. */
export function fitted(fitting: Fitting, face: Face): Block[] | undefined {
  return onOnePage(fitting, face) ?? onPages(fitting, [face], 1);
}

/** At the largest size that makes one page, or else at the smallest. Nothing where no verse fits. */
export function fittedLarge(
  fitting: Fitting,
  mosaics: readonly Mosaic[],
  isOnPaper: boolean,
): Block[] | undefined {
  const { score, size, ruler } = fitting;
  // Pixels would fix the order of letters that the terminal has to turn round.
  if (score.verses.length === 0 || score.verses.some(({ text }) => RIGHT_TO_LEFT.test(text)))
    return undefined;
  const { gaugesOf, largeFace } = require('./large-face') as typeof import('./large-face');
  const largestScale = isOnPaper ? 1 : Math.max(1, Math.floor(size.rows / LARGE_ROWS));
  const faces = gaugesOf(mosaics, largestScale).map((gauge) =>
    largeFace(gauge, longestSyllable(score), ruler),
  );
  for (const face of faces) {
    const page = onOnePage(fitting, face);
    if (page) return page;
  }
  // A line of words is long, and reads well enough in two rows, if the window is not narrow.
  const mayWrap = !score.isIdeographic && size.cols >= 60;
  return onPages(fitting, faces.slice(-2), mayWrap ? 1 : 0.5);
}
