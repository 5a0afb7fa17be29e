import { graphemes } from '../../../screen/graphemes';
import { BRAILLE, HALF_BLOCKS, type Mosaic, pixelRows } from '../../../screen/pixels';
import type { Ruler } from '../../../screen/ruler';
import { type Measure, wrap } from '../../../screen/wrap';
import { isHan } from '../../gloss/han';
import { atStart, type Block, sideBySide, space, stacked, textBlock, widened } from './blocks';
import type { StandingFace } from './face';
import type { Span } from '../page';
import { bitmapOf, GLYPH_PIXELS, pixelWidthOf } from './unifont';
import { inPieces, STOPS, type Verse } from '../verses';
import { standing } from '../vertical';

/** One size of large characters. */
export interface Gauge {
  readonly mosaic: Mosaic;
  readonly scale: number;
  /** Clear cells after a wide character. Narrow ones have their own in the font. */
  readonly tracking: number;
}

/** The sizes that a locale can draw, from the largest down. Each comes roomy first, then tight. */
export function gaugesOf(mosaics: readonly Mosaic[], largestScale: number): Gauge[] {
  const scales = Array.from({ length: largestScale }, (_, at) => largestScale - at);
  const sizes = [
    ...scales.map((scale) => ({ mosaic: HALF_BLOCKS, scale })),
    { mosaic: BRAILLE, scale: 1 },
  ];
  return sizes
    .filter(({ mosaic }) => mosaics.includes(mosaic))
    .flatMap((size) => [2, 1].map((step) => ({ ...size, tracking: step * size.scale })));
}

const WIDE_SPACE = '\u3000';
const STOPS_AFTER_WIDE = new RegExp(`(?<=[\\u3000-\\uffff])[${STOPS}]+ *`, 'g');
const QUOTES = /[「」『』]|[“”](?=[\u3000-\uffff])|(?<=[\u3000-\uffff])[“”]/g;

/** Between large characters, a space says all that a stop would. */
const unpunctuated = (text: string): string =>
  text.replace(QUOTES, '').replace(STOPS_AFTER_WIDE, WIDE_SPACE).trim();

/** Verses in the pixels of GNU Unifont. `syllableCols` is the room for pinyin, or 0 for none. */
export function largeFace(
  { mosaic, scale, tracking }: Gauge,
  syllableCols: number,
  ruler: Ruler,
): StandingFace {
  const fullCols = (GLYPH_PIXELS * scale) / mosaic.across;
  const height = (GLYPH_PIXELS * scale) / mosaic.down;
  const colsOf = (one: string): number =>
    ((pixelWidthOf(one) ?? (ruler.width(one) * GLYPH_PIXELS) / 2) * scale) / mosaic.across;
  const gapAfter = (one: string): number => (colsOf(one) >= fullCols ? tracking : 0);
  const measure = (text: string): number =>
    graphemes(text).reduce(
      (sum, one, at, all) => sum + colsOf(one) + (at < all.length - 1 ? gapAfter(one) : 0),
      0,
    );

  /** A character that the font lacks stands as text in the middle of its place. */
  const character = (one: string): Block => ({
    cols: colsOf(one),
    rows: height,
    at(x, y): Span[] {
      if (one.trim() === '') return [];
      const bitmap = bitmapOf(one);
      if (!bitmap) {
        return widened(textBlock(one, 'verse', ruler), colsOf(one)).at(x, y + (height >> 1));
      }
      return pixelRows(bitmap.scaled(scale), mosaic).map((text, down) => ({
        text,
        role: 'strokes',
        x,
        y: y + down,
      }));
    },
  });

  const tiles = (
    { text, syllables = [] }: Verse,
    join: (one: string, syllable: Block) => Block,
  ): Block[] => {
    let next = 0;
    return graphemes(text).map((one) =>
      join(one, textBlock(isHan([...one][0]) ? (syllables[next++] ?? '') : '', 'pinyin', ruler)),
    );
  };

  const row = (verse: Verse): Block => {
    const tile = (one: string, syllable: Block): Block =>
      sideBySide([
        stacked([syllableCols > 0 ? syllable : space(0, 0), character(one)]),
        space(gapAfter(one), 0),
      ]);
    return {
      cols: measure(verse.text),
      rows: height + (syllableCols > 0 ? 1 : 0),
      at: (x, y) => sideBySide(tiles(verse, tile)).at(x, y),
    };
  };

  const asideCols = syllableCols > 0 ? syllableCols + 1 : 0;
  const downGap = scale * (tracking > scale ? 1 : 0);
  const column = (verse: Verse): Block => {
    const tile = (one: string, syllable: Block): Block =>
      sideBySide([widened(character(standing(one)), fullCols), syllable], 1);
    return widened(stacked(tiles(verse, tile), downGap, atStart), fullCols + asideCols, atStart);
  };
  const depth = (text: string): number => graphemes(text).length * (height + downGap) - downGap;

  // Wrapping adds up single characters, so each has to bring its gap.
  const broken = (
    verse: Verse,
    room: number,
    length: Measure,
    gap: (one: string) => number,
  ): Verse[] => {
    const text = unpunctuated(verse.text);
    const withGap: Measure = (part) => length(part) + gap(graphemes(part).at(-1) ?? ' ');
    return inPieces(verse, length(text) <= room ? [text] : wrap(text, room, withGap));
  };

  return {
    rows: (verse, cols) => broken(verse, cols, measure, gapAfter).map(row),
    columns: (verse, rows) => broken(verse, rows, depth, () => downGap).map(column),
    holds: ({ text }, { cols, rows }, isVertical) =>
      isVertical ? depth(unpunctuated(text)) <= rows : measure(unpunctuated(text)) <= cols,
    pitch: fullCols + tracking,
    leadings: syllableCols > 0 ? [scale, 0] : [...new Set([scale, 1])],
    gutters: [4 * scale, 2 * scale],
    isLarge: true,
  };
}
