import { plainText } from '../../screen/plain-text';
import { hasHan } from './signs/verse';

const SENTENCE_END = /(?<=[。！？][”’」』）①-⑳]{0,3})(?![。！？”’」』）)①-⑳[])/;
/** Most cells and headings, which need no cleaning. */
const PLAIN_LINE = /^[ -~\u2010-\u2027\u3000-\u9fff\uff01-\uff5e]{0,2000}$/;

/** A Windows program that writes "\r\n" in text mode leaves "\r\r\n". */
export function plainLines(text: string): string[] {
  if (PLAIN_LINE.test(text)) return [text.trimEnd()];
  return plainText(text.replaceAll('\r\r\n', '\n'))
    .split('\n')
    .map((line) => line.trimEnd());
}

/** Drops trailing spaces, and every blank line but one between stanzas. */
export function tidyLines(lines: readonly string[]): string[] {
  const tidy: string[] = [];
  for (const line of lines) {
    const text = line.trimEnd();
    if (text !== '' || tidy.at(-1)) tidy.push(text);
  }
  if (tidy.at(-1) === '') tidy.pop();
  return tidy;
}

/** Takes away the indentation that all the lines share. */
export function dedented(lines: readonly string[]): readonly string[] {
  let shared = Infinity;
  for (const line of lines) {
    if (line !== '') shared = Math.min(shared, line.length - line.trimStart().length);
    if (shared === 0) return lines;
  }
  return lines.map((line) => line.slice(shared));
}

/** The runs of lines between separators, tidied. */
export function blocksOf(
  lines: readonly string[],
  isSeparator: (line: string) => boolean,
): string[][] {
  const blocks: string[][] = [[]];
  for (const line of lines) {
    if (isSeparator(line)) blocks.push([]);
    else blocks[blocks.length - 1].push(line);
  }
  return blocks.map(tidyLines).filter((block) => block.length > 0);
}

/** A poem kept on one line gets its lines back: at each Chinese sentence, or else at " / ". */
export function unfolded(lines: readonly string[]): readonly string[] {
  if (lines.length !== 1) return lines;
  const pieces = lines[0].split(hasHan(lines[0]) ? SENTENCE_END : ' / ');
  return tidyLines(pieces.map((piece) => piece.trim()));
}

export function lineNumberAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r{0,2}\n|\r/).length;
}
