import { labelOf } from '../signs/labels';
import { type Poet, poetIn } from '../signs/poets';
import { markedTitleIn, poetThenTitle, putsPoetFirst, titleThenPoet } from '../signs/title-line';
import { isPartName, isSectionName, looksLikeTitle } from '../signs/titles';
import { endsLikeVerse, hasHan, isChineseVerse, isRule, LONGEST_HEADING } from '../signs/verse';
import { headingUnderPoet, opensVerses, putsPoetAbove } from './poet-above';

/** A line that is not blank. */
export interface Row {
  readonly text: string;
  /** Its place in the file. */
  readonly at: number;
  /** The blank lines above it. A rule counts as two. */
  readonly gap: number;
}

/** Rows `start` to `end`, which may be a heading. Only the whole file can tell. */
export interface Heading {
  readonly kind: 'numbered' | 'marked' | 'signed' | 'plain' | 'numeral';
  readonly start: number;
  readonly end: number;
  readonly title: string;
  readonly poet?: Poet | undefined;
  readonly number?: string;
}

const NUMERAL = /^(?:(?:Sonnet|SONNET|No\.) )?(\d{1,5}|[IVXLC]{1,9})[.、]?$/;
const NUMBERED =
  /^(?:第|卷\d{1,4}_)?([\d０-９]{1,6}(?![\d０-９])|[IVXLC]{1,9}(?=\. ))首?[.、．:：)）]?\s*(.+)$/;

export function rowsOf(lines: readonly string[]): Row[] {
  const rows: Row[] = [];
  let gap = 2;
  lines.forEach((line, at) => {
    const text = line.trim();
    if (text === '' || isRule(text)) gap += text === '' ? 1 : 2;
    else {
      // The space above a section's name also sets off the title under it.
      const above = rows.at(-1);
      const isFirst = gap > 0 && above && above.gap > gap && isSectionName(above.text);
      rows.push({ text, at, gap: isFirst ? above.gap : gap });
      gap = 0;
    }
  });
  return rows;
}

function poetAt(rows: readonly Row[], at: number): Poet | undefined {
  const [row, next] = [rows[at], rows[at + 1]];
  const poet = next && row.gap < 2 ? poetIn(row.text) : undefined;
  if (!poet || poet.sign === 'marked') return poet;
  const isAboveVerse = opensVerses(rows, at + 1) || labelOf(next.text)?.role !== undefined;
  if (hasHan(row.text) && isAboveVerse) {
    return poet.sign === 'likely' || row.text.length <= 4 ? poet : undefined;
  }
  return next.gap > 0 && (poet.sign === 'likely' || row.gap === 0) ? poet : undefined;
}

function headingAt(rows: readonly Row[], start: number, poetFirst: boolean): Heading | undefined {
  const { text, gap } = rows[start];
  const next = rows.at(start + 1);
  if (!next || text.length > LONGEST_HEADING) return undefined;
  if (text.endsWith('。') && (gap === 0 || (text.includes('，') && next.text.endsWith('。')))) {
    return undefined;
  }
  const headed = (kind: Heading['kind'], title: string, named?: Poet, number?: string): Heading => {
    const poet = named ? undefined : poetAt(rows, start + 1);
    return { kind, start, end: start + (poet ? 2 : 1), title, poet: named ?? poet, number };
  };
  const numeral = NUMERAL.exec(text)?.[1];
  if (numeral) return { kind: 'numeral', start, end: start + 1, title: text, number: numeral };
  const [, number, rest = text] = NUMBERED.exec(text) ?? [];
  const marked = markedTitleIn(rest);
  if (marked) return headed('marked', marked.title, marked.poet, number);
  if (number && !rest.endsWith('。')) {
    const { title, poet } = (poetFirst ? poetThenTitle(rest) : undefined) ?? titleThenPoet(rest);
    const isApart = hasHan(rest) ? isChineseVerse(next.text) || next.gap > 0 : gap > 0;
    if (poet ?? (looksLikeTitle(title) && (isApart || poetAt(rows, start + 1)))) {
      return headed('numbered', title, poet, number);
    }
  }
  if (isPartName(text) || labelOf(text)?.role) return undefined;
  const isTitle = looksLikeTitle(text);
  const isChinese = hasHan(text);
  const isOpening = gap > 0 || (isChinese && start > 0 && NUMERAL.test(rows[start - 1].text));
  // Above a poet's name, a title may be a whole sentence.
  const isLongTitle = (isOpening || isChinese) && !endsLikeVerse(text);
  const poet = isTitle || isOpening || isLongTitle ? poetAt(rows, start + 1) : undefined;
  const isSigned =
    poet?.sign === 'marked' ||
    (poet?.sign === 'likely' ? isTitle || isLongTitle : isTitle && isOpening);
  if (poet && isSigned && !isSectionName(text)) return headed('signed', text);
  if (gap === 0) return undefined;
  const isAboveVerse = isChinese && opensVerses(rows, start + 1);
  const mayNamePoet = isTitle || ((isAboveVerse || !isChinese) && !isChineseVerse(text));
  const inline = mayNamePoet ? titleThenPoet(text) : undefined;
  if (inline?.poet && (isAboveVerse || (next.gap > 0 && looksLikeTitle(inline.title)))) {
    return headed('signed', inline.title, inline.poet);
  }
  const isSetOff = gap > 1 && next.gap > 0 && next.gap < gap && !/[,;，。]$/.test(text);
  const isPlain =
    isSetOff ||
    (isTitle && (isAboveVerse || next.gap > 0 || (gap > 1 && !looksLikeTitle(next.text))));
  return isPlain ? { kind: 'plain', start, end: start + 1, title: text } : undefined;
}

export function candidatesIn(rows: readonly Row[]): Heading[] {
  const numbered: string[] = [];
  for (const { text } of rows) {
    const rest = text.length <= LONGEST_HEADING && NUMBERED.exec(text)?.[2];
    if (rest && !rest.endsWith('。') && numbered.push(rest) === 300) break;
  }
  const poetFirst = putsPoetFirst(numbered);
  const isPoetAbove = putsPoetAbove(rows);
  const found: Heading[] = [];
  let poet: Poet | undefined;
  for (let at = 0; at < rows.length;) {
    const signed = isPoetAbove ? headingUnderPoet(rows, at, poet) : undefined;
    const isAbovePoet =
      isPoetAbove && !signed && at + 1 < rows.length && headingUnderPoet(rows, at + 1, undefined);
    const heading = isAbovePoet ? undefined : (signed ?? headingAt(rows, at, poetFirst));
    poet = signed?.poet ?? poet;
    if (heading) found.push(heading);
    at = heading?.end ?? at + 1;
  }
  return found;
}
