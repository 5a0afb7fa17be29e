import type { Poem } from '../poem';
import { couldBeName } from './signs/poets';
import { endsLikeVerse, isHanOnly, keepsMetre } from './signs/verse';

const MARKED_TITLE = /^(?:(?:题目|題目)\s*[:：]\s*)?《([^《》]+)》([^《》，。！？]{0,12})$/;
const LABELLED_TITLE = /^(?:题目|題目|标题|標題)\s*[:：]\s*(.+)$/;
const MARKED_AUTHOR = /^作者\s*[:：]\s*(.+)$/;
const LONGEST_TITLE = 100;

function markedTitle(line: string): string | undefined {
  const [, title, remark] = MARKED_TITLE.exec(line) ?? [];
  return title ? `${title} ${remark.trim()}`.trim() : LABELLED_TITLE.exec(line)?.[1];
}

/** How many of the first lines are an unmarked heading: none, a title, or a title and a poet. */
function headingLength([first, second, third, fourth]: readonly string[]): number {
  if (third === undefined || first.length > LONGEST_TITLE) return 0;
  const isTitle = !endsLikeVerse(first);
  if (second === '') return isTitle && !keepsMetre([first, third]) ? 1 : 0;
  if (!couldBeName(second)) return 0;
  if (third === '') {
    const isExclaimed = /[!?！？.…]$/.test(first);
    return (isTitle || isExclaimed) && !keepsMetre([first, second, fourth]) ? 2 : 0;
  }
  const isChineseName = isHanOnly(second) && second.length <= 4;
  return isTitle && isChineseName && endsLikeVerse(third) ? 2 : 0;
}

function split(lines: readonly string[], count: number, title?: string, author?: string): Poem {
  return { title, author, lines: lines.slice(lines[count] === '' ? count + 1 : count) };
}

/** Tells the heading from the verses. Every line ends up as one or the other. */
export function withHeading(lines: readonly string[]): Poem {
  const start = lines.slice(0, 4).map((line) => line.trim());
  const [first, second = '', third = ''] = start;
  const title = markedTitle(first);
  const [firstAuthor, secondAuthor, thirdAuthor] = [first, second, third].map(
    (line) => MARKED_AUTHOR.exec(line)?.[1],
  );
  if (firstAuthor) return split(lines, 1, undefined, firstAuthor);
  if (secondAuthor) return split(lines, 2, title ?? first, secondAuthor);
  if (thirdAuthor && second === '') return split(lines, 3, title ?? first, thirdAuthor);
  const count = Math.max(headingLength(start), title ? 1 : 0);
  return split(
    lines,
    count,
    count > 0 ? (title ?? first) : undefined,
    count > 1 ? second : undefined,
  );
}
