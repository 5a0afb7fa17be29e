// What the look of a line says about its being verse.

/** No longer line is tried against a pattern for headings, which keeps the time linear. */
export const LONGEST_HEADING = 160;

const ENDS_LIKE_VERSE = /[，。！？；：、,.!?;:…][”’"'」』»]?$/;
const HAN = /[\u3400-\u9fff]/;
const HAN_ONLY = /^[\u3400-\u9fff]+$/;
const FOOTNOTE_MARKS = /[①-⒇]|[[〔]\d{1,3}[\]〕]/g;
const ASIDES = /[(（][^()（）]{0,40}[)）]/g;
const CLAUSES =
  /^[“「]?(?:[\u3400-\u9fff\ud800-\uf8ff□]{1,12}[，。！？；、：,.!?;][ \u3000“”「」]{0,2}){2}|^[\u3400-\u9fff]{3,9}[，。！？；,.!?;]$|^[\u3400-\u9fff]{4,7}[ \u3000]{1,2}[\u3400-\u9fff]{5,7}$/;
const ONLY_VERSE = /^(?:[\u3400-\u9fff，]+[，。！？；])?$/;
const RULE = /^(?:[-=*_~#—─━＝＊] ?){3,200}$/;

export function hasHan(text: string): boolean {
  return HAN.test(text);
}

export function isHanOnly(text: string): boolean {
  return HAN_ONLY.test(text);
}

export function endsLikeVerse(line: string): boolean {
  return ENDS_LIKE_VERSE.test(line.slice(-2));
}

export function footnoteMarksIn(line: string): string[] {
  return line.match(FOOTNOTE_MARKS) ?? [];
}

export function withoutFootnoteMarks(line: string): string {
  return line.replace(FOOTNOTE_MARKS, '');
}

/** Whether it opens with the short, stopped clauses of classical Chinese. */
export function isChineseVerse(line: string): boolean {
  const opening = line.trimStart().slice(0, 80);
  return CLAUSES.test(opening) || CLAUSES.test(withoutFootnoteMarks(opening).replace(ASIDES, ''));
}

/** Below the two lines that a heading may take, there is nothing but stopped Chinese verse. */
export function hasOnlyVersesBelow(lines: readonly string[]): boolean {
  return lines.every((line, at) => at < 2 || ONLY_VERSE.test(line));
}

/** Unpunctuated Chinese verses give themselves away by all having one length. */
export function keepsMetre(lines: readonly string[]): boolean {
  return lines.every(
    (line) => isHanOnly(line) && line.length === lines[0].length && line.length > 3,
  );
}

/** A line of dashes, stars or the like. */
export function isRule(line: string): boolean {
  return RULE.test(line);
}
