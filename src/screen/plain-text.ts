import { byteOf, STRAY_BYTE } from '../core/byte-names';

const LINE_END = /\r\n|[\r\v\f\x85\u2028\u2029]/g;

const SEQUENCE = new RegExp(
  [
    // OSC, DCS and their kin. One left open loses only its introducer, not the verses after it.
    '(?:\x1b[\\]PX^_]|[\x90\x98\x9d-\x9f])[^\n\x07\x1b\x80-\x9f]*(?:[\x07\x9c]|\x1b\\\\)',
    '(?:\x1b\\[|\x9b)[0-?]*[ -/]*[@-~]',
    '\x1b[ -/]*[0-~]',
  ].join('|'),
  'g',
);

/** C0 and C1 controls, bidirectional controls, byte-order marks and other invisible formatting. */
const INVISIBLE =
  /[\0-\x08\v-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff\ufff9-\ufffb]/g;

const TAB_STOP = 4;

function expandTabs(line: string): string {
  const fields = line.split('\t');
  const padded = (field: string): string =>
    field + ' '.repeat(TAB_STOP - (field.length % TAB_STOP));
  return fields.slice(0, -1).map(padded).join('') + fields[fields.length - 1];
}

/** A typewriter's accent: the mark, a step back, and the letter. */
const STRUCK_ACCENT = /(['`^"~,])[\b]([a-z])/gi;
const ACCENTS: Readonly<Record<string, string>> = {
  "'": '\u0301',
  '`': '\u0300',
  '^': '\u0302',
  '"': '\u0308',
  '~': '\u0303',
  ',': '\u0327',
};

function accented(_struck: string, mark: string, letter: string): string {
  const composed = (letter + ACCENTS[mark]).normalize();
  return composed.length === 1 ? composed : letter;
}

/** As in `col -b`, a backspace steps back, and what is written last in each place stays. */
function overstrike(line: string): string {
  const places: string[] = [];
  let at = 0;
  for (const character of line) {
    if (character === '\b') at = Math.max(0, at - 1);
    else if (character === ' ' && at < places.length) at++;
    else places[at++] = character;
  }
  return places.join('');
}

function withoutBackspaces(text: string): string {
  if (!text.includes('\b')) return text;
  // nroff steps back over a wide character with two backspaces, to strike it again.
  const lines = text
    .replace(STRUCK_ACCENT, accented)
    .replace(/([^\0-\u10ff])[\b]{2}(?=\1)/gu, '$1\b')
    .split('\n');
  return lines.map((line) => (line.includes('\b') ? overstrike(line) : line)).join('\n');
}

/** A user's text with nothing left that a terminal would act on, and "\n" for every line end. */
export function plainText(text: string): string {
  const printed = text.toWellFormed().replace(LINE_END, '\n').replace(SEQUENCE, '');
  const clean = withoutBackspaces(printed).replace(INVISIBLE, '');
  return clean.includes('\t') ? clean.split('\n').map(expandTabs).join('\n') : clean;
}

/** One line for a diagnostic. Controls and stray bytes are spelled out, so that an odd name can be found. */
export function visibleLine(text: string): string {
  const spellCode = (code: number): string => {
    const hex = code.toString(16);
    return hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
  };
  const spell = (control: string): string => spellCode(control.charCodeAt(0));
  return text
    .replace(INVISIBLE, spell)
    .replace(/[\t\n]/g, spell)
    .replace(STRAY_BYTE, (stray) => spellCode(byteOf(stray)));
}
