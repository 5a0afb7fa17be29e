import type { Poem } from '../../poem';
import { dedented, tidyLines } from '../lines';
import { withNotes } from '../notes';
import type { Shape } from '../shape';
import { divideAtHeadings } from './headings';
import { singlePoem } from './poem';

const START = /^ *(?:\*{3} ?START OF TH(?:E|IS) PROJECT GUTENBERG|\*END\*? ?THE SMALL PRINT)/i;
const END = /^[ *]{0,9}END OF (?:TH(?:E|IS) )?PROJECT GUTENBERG/i;
const ITALICS = /(?<!\w)_([^_]{1,200})_(?!\w)/g;

function fieldOf(header: readonly string[], name: string): string | undefined {
  const line = header.find((one) => one.startsWith(`${name}: `));
  return line?.slice(name.length + 1).trim();
}

/** An editor's remark stands in square brackets above the verses. */
function withRemarkAsNote(poem: Poem): Poem {
  const { lines, notes = [] } = poem;
  const end = lines.indexOf('');
  if (end < 1 || !/^\[[^[\]]+\]$/.test(lines.slice(0, end).join(' ').trim())) return poem;
  const remark = lines.slice(0, end).map((line) => line.trim());
  return withNotes({ ...poem, lines: dedented(lines.slice(end + 1)) }, remark.concat(notes));
}

/** A Project Gutenberg book, without the licence around it. */
export const readGutenberg: Shape = (source) => {
  const { text, isForced } = source;
  if (!isForced && !/gutenberg/i.test(text.slice(0, 5000))) return undefined;
  // A book copied from its web page has no-break spaces.
  const lines = source.lines().map((line) => line.replaceAll('\xa0', ' '));
  const start = lines.findIndex((line) => START.test(line));
  if (start < 0) return undefined;
  const end = lines.findIndex((line, at) => at > start && END.test(line));
  const header = lines.slice(0, start);
  const book = lines
    .slice(start + 1, end < 0 ? undefined : end)
    .filter((line) => line.trim() !== '[Illustration]')
    .map((line) => line.replace(ITALICS, '$1'));
  if (book.every((line) => line === '')) return { poems: [] };
  const reading = divideAtHeadings(book, 'book') ?? { poems: [singlePoem(tidyLines(book))] };
  const author = fieldOf(header, 'Author');
  const title = reading.poems.length === 1 ? fieldOf(header, 'Title') : undefined;
  const poems = reading.poems.map((poem) => ({
    ...withRemarkAsNote(poem),
    title: poem.title ?? title,
    // The title page has the name in capitals.
    author: poem.author && poem.author !== author?.toUpperCase() ? poem.author : author,
  }));
  return { ...reading, poems };
};
