// Most of a large anthology is headings, stanzas and flat quotes or lists. Reading those here
// halves the wait for its first poem. Whatever is in doubt is left to the library.

/** A heading if it has a level, else a paragraph or a rule. Its text still has its inline markup. */
export interface Block {
  readonly kind: 'text' | 'fence' | 'rule';
  readonly level: number;
  readonly content: string;
  /** The lines that it takes, `end` excluded. */
  readonly start: number;
  readonly end: number;
}

const WORDS = String.raw`(?:\u3000*[A-Za-z"'(\u2018-\u201d\u3001-\uffef]|\*\*?[A-Za-z\u3001-\uffef])[^|]*$`;
const PLAIN = new RegExp(`^${WORDS}`);
const QUOTED = new RegExp(`^> ${WORDS}`);
const ITEM = new RegExp(String.raw`^(?:[-*]|\d{1,3}\.) (?=${WORDS})`);
const HEADING = /^(#{1,6}) ([^\s#|][^#|]*)$/;

const block = (
  kind: Block['kind'],
  level: number,
  content: string,
  start: number,
  end: number,
): Block => ({ kind, level, content, start, end });

/** Reads lines `start` to `end`, which have blank lines around them, if they are simple. */
export function simpleBlocks(
  all: readonly string[],
  start: number,
  end: number,
): Block[] | undefined {
  const lines = all.slice(start, end);
  if (lines.length === 1) {
    if (lines[0] === '---') return [block('rule', 0, '', start, end)];
    const heading = HEADING.exec(lines[0]);
    if (heading) return [block('text', heading[1].length, heading[2], start, end)];
  }
  if (lines.every((line) => PLAIN.test(line))) {
    return [block('text', 0, lines.join('\n'), start, end)];
  }
  if (lines.every((line) => QUOTED.test(line))) {
    return [block('text', 0, lines.map((line) => line.slice(2)).join('\n'), start, end)];
  }
  if (!lines.every((line) => ITEM.test(line) && line[1] === lines[0][1])) return undefined;
  return lines.map((line, at) =>
    block('text', 0, line.replace(ITEM, ''), start + at, start + at + 1),
  );
}
