import { graphemes } from '../../../screen/graphemes';
import type { Ruler } from '../../../screen/ruler';
import { wrap } from '../../../screen/wrap';
import { isHan } from '../../gloss/han';
import {
  atStart,
  type Block,
  sideBySide,
  stacked,
  textBlock,
  widened,
  wrappedRows,
} from './blocks';
import type { Face, StandingFace } from './face';
import type { Role, Span } from '../page';
import { inPieces, STOPS, type Verse } from '../verses';
import { standing } from '../vertical';

export function plainFace(ruler: Ruler): Face {
  return {
    rows: ({ text }, cols, role = 'verse') => wrappedRows(text.trim(), role, cols, ruler),
    pitch: 1,
    leadings: [0],
    isLarge: false,
  };
}

/** Room for a character, a stop after it, and a syllable of five letters. */
const LEAST_PITCH = 6;
const INSET = 2;

/** Each character with the stop that follows it. What is not Chinese stays in runs. */
function cellsOf(text: string): string[] {
  const cells: string[] = [];
  for (const one of graphemes(text)) {
    const last = cells.at(-1) ?? '';
    const isAfterHan = last !== '' && isHan([...last][0]);
    const hangs = isAfterHan && STOPS.includes(one) && !STOPS.includes(last.slice(-1));
    const continuesRun = last !== '' && !isAfterHan && !isHan([...one][0]);
    cells.push(hangs || continuesRun ? cells.pop() + one : one);
  }
  return cells.filter((cell) => cell.trim() !== '');
}

/** Characters spread evenly, each with its syllable above it, or beside it in a column. */
export function pinyinFace(longestSyllable: number, ruler: Ruler): StandingFace {
  const pitch = Math.max(LEAST_PITCH, longestSyllable + 1);
  const colsOf = (cell: string): number =>
    isHan([...cell][0]) ? pitch : Math.ceil((ruler.width(cell) + INSET) / pitch) * pitch;

  const row = ({ text, syllables = [] }: Verse, role: Role): Block => {
    let next = 0;
    const tile = (cell: string): Block => {
      const syllable = isHan([...cell][0]) ? syllables[next++] : undefined;
      const at = (x: number, y: number): Span[] => [
        ...(syllable
          ? [
              {
                text: syllable,
                role: 'pinyin' as const,
                x: x + INSET + 1 - (ruler.width(syllable) >> 1),
                y,
              },
            ]
          : []),
        { text: cell, role, x: x + INSET, y: y + 1 },
      ];
      return { cols: colsOf(cell), rows: 2, at };
    };
    return sideBySide(cellsOf(text).map(tile));
  };

  const column = ({ text, syllables = [] }: Verse, role: Role): Block => {
    let next = 0;
    const tile = (one: string): Block => {
      const syllable = isHan([...one][0]) ? (syllables[next++] ?? '') : '';
      const character = widened(textBlock(standing(one), role, ruler), 2, atStart);
      return sideBySide([character, textBlock(syllable, 'pinyin', ruler)], 1);
    };
    return widened(stacked(graphemes(text).map(tile), 0, atStart), 3 + longestSyllable, atStart);
  };

  const measure = (text: string): number =>
    cellsOf(text).reduce((sum, cell) => sum + colsOf(cell), 0);
  return {
    rows(verse, cols, role = 'verse') {
      if (!verse.syllables?.length) return wrappedRows(verse.text.trim(), role, cols, ruler);
      return inPieces(verse, wrap(verse.text.trim(), cols, measure)).map((piece) =>
        row(piece, role),
      );
    },
    columns(verse, rows, role = 'verse') {
      const pieces = wrap(verse.text.trim(), rows, (text) => graphemes(text).length);
      return inPieces(verse, pieces).map((piece) => column(piece, role));
    },
    pitch,
    leadings: [1, 0],
    gutters: [3, 2, 1],
    isLarge: false,
  };
}
