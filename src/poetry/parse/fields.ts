// The values of a JSON object, a row of a table or front matter.
import { plainLines, tidyLines } from './lines';
import { keyNamed, labelOf } from './signs/labels';
import { hasHan } from './signs/verse';

const HTML = /<br ?\/?>|<\/(?:p|span|div|strong|em|b|i)>/i;
const LINE_BREAK = /<br ?\/?>\r?\n?|<\/p>/gi;
/** A bar after fewer characters marks a pause for the reciter. */
const BARRED_VERSE = /^[\u3400-\u9fff□][\u3400-\u9fff□，、]{3,30}[。！？]?$/;
const TAG = /<\/?(?:p|span|div|strong|em|b|i)(?: [^<>]{0,200})?>/gi;

export function oneLine(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const lines = plainLines(value.trim());
  return (lines.length === 1 ? lines[0] : lines.join(' ')).trim() || undefined;
}

/** Text scraped from the web keeps its HTML. A lone "<b>" is no sign of that. */
export function withoutMarkup(text: string): string {
  return HTML.test(text) ? text.replace(LINE_BREAK, '\n').replace(TAG, '') : text;
}

/** A whole poem in one field. Some corpora put "|" between its verses, and nowhere else. */
export function versesOfField(text: string): string {
  const verses = text.split('|');
  const isBarred = verses.length >= 4 && verses.every((verse) => BARRED_VERSE.test(verse));
  return isBarred ? verses.join('\n') : withoutMarkup(text);
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

/** A field as lines of a note, under a label made of its name. */
function noteOf(name: string, value: unknown): string[] {
  const isOurs = name === 'notes';
  const linesIn = (text: string): string[] => plainLines(isOurs ? text : withoutMarkup(text));
  const lines = tidyLines(
    typeof value === 'string' ? linesIn(value) : textsIn(value).flatMap(linesIn),
  );
  if (lines.length === 0 || isOurs || labelOf(lines[0])?.role) return lines;
  const key = keyNamed(name);
  const word = key?.role === 'translation' && !key.isLabel ? 'Translation' : (oneLine(name) ?? '');
  const label = hasHan(word) ? `${word}：` : `${word.charAt(0).toUpperCase()}${word.slice(1)}: `;
  return lines.length === 1 ? [label + lines[0].trim()] : [label.trim()].concat(lines);
}

/** A translation runs on to the next label that is known, so it goes last. */
export function notesOf(fields: readonly (readonly [name: string, value: unknown])[]): string[] {
  if (fields.length < 2) return fields.length === 0 ? [] : noteOf(...fields[0]);
  const place = (name: string): number => (keyNamed(name)?.role === 'translation' ? 1 : 0);
  return fields
    .toSorted(([a], [b]) => place(a) - place(b))
    .flatMap(([name, value]) => noteOf(name, value));
}
