import { Failure } from '../../../core/errors';
import { lazy } from '../../../core/lazy';
import { t } from '../../../core/messages';
import { type Columns, columnsByContent, columnsByName } from '../columns';
import { type Entry, namedPoet, poemOf } from '../entry';
import { notesOf, oneLine, versesOfField } from '../fields';
import { lineNumberAt, plainLines } from '../lines';
import { readingOf, type Shape, type Source } from '../shape';

const papa = lazy(() => require('papaparse') as typeof import('papaparse'));

/** A sheet may have a title and some empty rows above its header. */
const MOST_ROWS_ABOVE = 10;
const LONGEST_HEADER = 1000;

interface Layout {
  readonly delimiter: string;
  readonly columns: Columns;
  /** Where the first row of poems starts. */
  readonly offset: number;
  readonly above: string[];
}

function cellsOfHeader(line: string, delimiter: string): string[] {
  return line.split(delimiter).map((cell) => cell.replaceAll('"', '').trim());
}

/** Found without the library, which a plain poem must not wait for. */
function layoutByHeader(text: string, delimiters: string[], isNamed: boolean): Layout | undefined {
  const lines = text.slice(0, MOST_ROWS_ABOVE * LONGEST_HEADER).split('\n', MOST_ROWS_ABOVE);
  let offset = 0;
  for (const [at, line] of lines.entries()) {
    offset += line.length + 1;
    for (const delimiter of delimiters) {
      if (line.length > LONGEST_HEADER || !(isNamed || line.includes(delimiter))) continue;
      const columns = columnsByName(cellsOfHeader(line, delimiter), isNamed);
      if (!columns || (columns.names.length === 1 && at > 0)) continue;
      const above = lines
        .slice(0, at)
        .flatMap((row) => oneLine(cellsOfHeader(row, delimiter).join(' ')) ?? [])
        .filter((row) => !row.startsWith('sep='));
      return { delimiter, columns, offset, above };
    }
  }
  return undefined;
}

function layoutByContent(text: string, delimiters: string[]): Layout | undefined {
  for (const delimiter of delimiters) {
    const sample = text.slice(0, 100_000);
    const { data } = papa().parse<string[]>(sample, { delimiter, newline: '\n', preview: 50 });
    const columns = columnsByContent(data.filter((row) => row.join('').trim() !== ''));
    if (columns) return { delimiter, columns, offset: 0, above: [] };
  }
  return undefined;
}

function rowsOf(text: string, { delimiter, offset }: Layout): string[][] {
  const body = text.slice(offset);
  const { data, errors } = papa().parse<string[]>(body, { delimiter, newline: '\n' });
  if (errors.length === 0) return data;
  // Many who write TSV quote nothing, so a quotation mark there may be the poem's own.
  const rows = body.split('\n').map((line) => line.split(delimiter));
  const isEven = rows.every((row) => row.length === rows[0].length || row.join('') === '');
  if (delimiter === '\t' && isEven) return rows;
  const line = lineNumberAt(text, offset + (errors[0].index ?? 0));
  throw new Failure(
    t('broken table on line {line}: a quotation mark opens a cell and none closes it', { line }),
  );
}

function entryIn(row: string[], { columns, delimiter }: Layout): Entry {
  const { names, title, author, verses } = columns;
  // Unquoted verses in the last column spill over at each of their commas.
  const spills = verses === names.length - 1 && row.slice(names.length).some(Boolean);
  const cells = spills ? [...row.slice(0, verses), row.slice(verses).join(delimiter)] : row;
  const others = cells
    .map((cell, at): [string, string] => [names[at] ?? 'notes', cell])
    .filter(([name], at) => name !== '' && at !== title && at !== author && at !== verses);
  const text = versesOfField(cells[verses] ?? '');
  return {
    title: oneLine(cells[title]),
    poet: namedPoet(oneLine(cells[author])),
    body: plainLines(text.includes('\n') ? text : text.replaceAll('\\n', '\n')),
    notes: notesOf(others),
  };
}

function readTable(source: Source, delimiters: string[], isNamed: boolean): ReturnType<Shape> {
  const text = source.text.replace(/\r{1,2}\n|\r/g, '\n');
  const isTabbed = delimiters[0] === '\t' && /^[^\t\n]+\t[^\n]*，/.test(text.slice(0, 200));
  const layout =
    layoutByHeader(text, delimiters, isNamed) ??
    (isNamed || isTabbed ? layoutByContent(text, delimiters) : undefined);
  if (!layout) return undefined;
  const rows = rowsOf(text, layout).filter((row) => row.some((cell) => cell.trim() !== ''));
  const header = layout.columns.names[layout.columns.verses];
  const isHeader = (row: string[]): boolean => row[layout.columns.verses] === header;
  const entries = rows.filter((row) => !isHeader(row)).map((row) => entryIn(row, layout));
  entries[0]?.notes?.unshift(...layout.above);
  const reading = readingOf(entries.map(poemOf));
  return isNamed || reading.poems.length >= Math.max(1, rows.length / 2) ? reading : undefined;
}

export const readTsv: Shape = (source) =>
  source.isForced || source.text.includes('\t')
    ? readTable(source, ['\t'], source.isForced || /\.(?:tsv|tab)$/i.test(source.fileName))
    : undefined;

export const readCsv: Shape = (source) =>
  readTable(source, [',', ';', '|', '，'], source.isForced || /\.csv$/i.test(source.fileName));
