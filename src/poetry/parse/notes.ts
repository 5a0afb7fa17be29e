import type { Poem } from '../poem';
import { tidyLines } from './lines';
import { labelOf } from './signs/labels';
import { footnoteMarksIn, hasHan, isChineseVerse } from './signs/verse';

/** A numbered link is part of the text. */
const FOOTNOTE = /^\s*([①-⒇]|[[〔]\d{1,3}[\]〕])(?! ?(?:https?|mailto):)./;
const PINYIN = /^[\sa-zA-Zü\u00e0-\u01dcɑɡ,.!?;:，。！？；：、'’]+$/;
const TONE = /[āǎēěīǐōǒūǔǖǘǚǜ]/;

export function opensNote(line: string): boolean {
  const role = labelOf(line)?.role;
  return role === 'translation' || role === 'note';
}

/** The first translation among the notes. As it is found there, it survives being written as JSON. */
function translationIn(notes: readonly string[]): string[] | undefined {
  const start = notes.findIndex((line) => labelOf(line)?.role === 'translation');
  if (start < 0) return undefined;
  const rest = notes.slice(start + 1);
  const end = rest.findIndex((line) => labelOf(line)?.role !== undefined || FOOTNOTE.test(line));
  const lines = [labelOf(notes[start])?.value ?? '', ...(end < 0 ? rest : rest.slice(0, end))];
  const translation = tidyLines(lines.map((line) => line.trim()));
  if (translation.length > 0) return translation;
  // "译文及注释" heads a 译文 of its own.
  return end >= 0 && end < 2 ? translationIn(rest.slice(end, end + 200)) : undefined;
}

export function withNotes(poem: Poem, lines: readonly string[], printsNotes = true): Poem {
  if (lines.length === 0) return poem;
  const notes = tidyLines(lines);
  if (notes.length === 0) return poem;
  // A spread would take a fifth of the time that a large table needs.
  const { title, author } = poem;
  return {
    title,
    author,
    lines: poem.lines,
    notes,
    printsNotes,
    translation: translationIn(notes),
  };
}

/** Tells a footnote from a numbered verse: something above it bears its mark. */
function footnoteFinder(heading: string): (line: string) => boolean {
  const marks = new Set(footnoteMarksIn(heading));
  return (line) => {
    const mark = FOOTNOTE.exec(line)?.[1];
    if (mark) return marks.has(mark);
    for (const found of footnoteMarksIn(line)) marks.add(found);
    return false;
  };
}

export interface Body {
  readonly verses: string[];
  readonly notes: string[];
}

/** Sorts what follows a heading into verses and notes. */
export function sortBody(lines: readonly string[], heading = ''): Body {
  const verses: string[] = [];
  const notes: string[] = [];
  const isFootnote = footnoteFinder(heading);
  const isChinese = lines.length > 1 && lines.slice(0, 4).some(hasHan);
  let inNotes = false;
  let hasVerses = false;
  for (const line of lines) {
    const label = labelOf(line);
    if (label?.role === 'verses' && !hasVerses) {
      inNotes = false;
      hasVerses = label.value !== '';
      verses.push(label.value);
    } else if (label?.role === 'detail' || (isChinese && TONE.test(line) && PINYIN.test(line))) {
      notes.push(line.trim());
    } else {
      if (label?.role === 'translation' || label?.role === 'note') inNotes = true;
      else if (!inNotes) inNotes = isFootnote(line) && hasVerses;
      // A note above the verses ends where they begin.
      else if (!hasVerses && (line === '' || isChineseVerse(line))) inNotes = false;
      hasVerses ||= !inNotes && line !== '';
      if (inNotes) notes.push(line.trim());
      else verses.push(line);
    }
  }
  if (!hasVerses) return { verses: tidyLines(lines), notes: [] };
  return { verses: tidyLines(verses), notes };
}
