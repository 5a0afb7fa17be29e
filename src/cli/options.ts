import { BACKDROPS } from '../app/settings';
import { type CharsetName, CHARSETS } from '../rain/charsets';
import { COMMON_LANGUAGES } from '../rain/code-tokens';
import { RENDERERS } from '../terminal/paint/painter';
import { characters } from './character-values';
import { color, rainColors } from './color-values';
import { listed } from './spelling';
import {
  anyText,
  delay,
  encoding,
  listOf,
  oneOf,
  range,
  seconds,
  seed,
  share,
  type Value,
} from './values';

export interface Option {
  /** Each letter is a short name. */
  readonly letters?: string;
  readonly alias?: string;
  readonly value?: Value<unknown>;
  /** The value may be left out. */
  readonly isOptional?: boolean;
  /** One line, for the help and the completions. */
  readonly help: string;
  /** What the manual adds to it. */
  readonly more?: string;
}

export const SHELLS = ['bash', 'zsh', 'fish'] as const;
const CHARSET_NAMES = Object.keys(CHARSETS) as CharsetName[];

const CLASSIC = {
  async: {
    letters: 'a',
    help: 'give each column its own speed',
    more: 'A column moves on 1, 2 or 3 of every 4 frames.',
  },
  bold: { letters: 'b', help: 'make the heads and half the characters bold' },
  'all-bold': { letters: 'B', help: 'make everything bold; overrides -b' },
  'no-bold': { letters: 'n', help: 'make nothing bold; overrides -b and -B' },
  katakana: {
    letters: 'c',
    help: 'rain half-width katakana',
    more: 'The font has to have them; Noto Sans Mono CJK does.',
  },
  color: {
    letters: 'C',
    value: rainColors,
    help: 'colour of the rain (default green)',
    more: 'COLOR is green, red, blue, white, yellow, cyan, magenta or black, a number from 0 to 255, or #rrggbb. A comma-separated list is a gradient from head to tail, and random gives each stream a bright colour of its own.',
  },
  'force-linux': { letters: 'f', help: 'treat the terminal as TERM=linux' },
  changing: {
    letters: 'k',
    help: 'change characters as they fall',
    more: 'Each has a chance of 1 in 8 at each step.',
  },
  'console-font': {
    letters: 'l',
    help: 'use the matrix font on the Linux console',
    more: 'It is loaded with setfont, and the old font is put back at the end. tmatrix comes with no font.',
  },
  'xterm-font': { letters: 'x', help: 'suit an xterm that uses the mtx.pcf font' },
  lock: {
    letters: 'L',
    help: 'ignore the keys that quit or suspend',
    more: 'SIGTERM ends it, and a refused key shows the kill command to run in another terminal. The lock is no security: anyone can close the window or switch to another console.',
  },
  lambda: { letters: 'm', help: 'rain lambdas' },
  message: {
    letters: 'M',
    value: anyText('TEXT', 'hello'),
    help: 'show a message in the centre of the rain',
    more: 'It may have several lines, and a long one wraps.',
  },
  'old-style': { letters: 'o', help: 'shift whole columns down' },
  rainbow: { letters: 'r', help: 'give every cell a new colour at each frame' },
  screensaver: {
    letters: 's',
    help: 'end at the first key',
    more: 'On Linux that key reaches the shell. It ends a lock too.',
  },
  delay: {
    letters: 'u',
    value: delay,
    help: 'wait N times 10 ms between frames (default 4)',
    more: 'The usual range is 0 to 10, and larger numbers work. 0 waits 8 ms.',
  },
  tty: {
    value: anyText('DEVICE', '/dev/tty2', 'file'),
    help: 'run on another terminal',
    more: 'Anything that is not a terminal is refused.',
  },
} satisfies Record<string, Option>;

const LOOKS = {
  film: {
    help: 'look like the film',
    more: 'Katakana and digits, a glowing head, a long fade, mixed speeds and a little flicker. Other options override its parts.',
  },
  charset: {
    value: listOf(oneOf('NAME', CHARSET_NAMES)),
    help: 'rain these scripts, such as greek,digits',
    more: `NAMES is a comma-separated list of ${listed(CHARSET_NAMES)}.`,
  },
  chars: { value: characters, help: 'rain these characters, or U+XXXX-U+YYYY' },
  'head-color': { value: color, help: 'colour of the heads (default white)' },
  background: { value: color, help: "colour behind it all (default the terminal's)" },
  fade: { help: 'dim each stream toward its tail' },
  density: {
    value: share(0.01),
    help: 'how much of a column is lit (default 0.5)',
    more: 'SHARE is a number up to 1, or a percentage: 0.3, 30% and 30 are the same.',
  },
  speed: {
    value: range(0.1, 1000, false),
    help: 'rows a second, drawn for each stream',
    more: 'One number gives all streams that speed.',
  },
  length: { value: range(1, 1000, true), help: 'length of the streams, in rows' },
  flicker: { value: share(0), help: 'share of characters that change in a frame' },
  file: {
    value: anyText('FILE', 'main.c', 'file'),
    help: 'rain a text or source code; - is stdin',
    more: 'The text reads downward in each stream. In source code, keywords are bold and brightest, and literals are a second shade.',
  },
  language: {
    value: anyText('NAME', 'python', COMMON_LANGUAGES),
    help: 'language of --file (default by extension)',
    more: 'An unknown language is plain text.',
  },
  water: {
    help: 'splash, and gather on a message or a poem',
    more: 'In poetry mode it makes rain the default backdrop.',
  },
} satisfies Record<string, Option>;

const POETRY = {
  poetry: {
    letters: 't',
    value: anyText('SOURCE', 'poem.txt', 'file'),
    isOptional: true,
    help: 'show poems (default the bundled anthology)',
    more: 'SOURCE is a file, a directory, a pipe, or - for standard input. With no source, the anthology comes in random order. A terminal device as SOURCE means --tty, as in cmatrix.',
  },
  options: { alias: 'browse', help: 'choose a poem from a menu' },
  find: {
    value: anyText('TEXT', 'moon'),
    help: 'keep the poems that hold TEXT',
    more: 'Each word has to be in the title, the name of the poet or the verses. Simplified and traditional characters find each other.',
  },
  random: { help: 'shuffle the poems' },
  reveal: {
    help: 'let the rain bring each poem in',
    more: 'It takes about three seconds, and a key skips it.',
  },
  duration: {
    value: seconds(0.1),
    help: 'move on after this long on a page',
    more: 'Several poems go round; a single one gives way to the rain.',
  },
  interlude: { value: seconds(0), help: 'rain this long between poems' },
  backdrop: { value: oneOf('KIND', BACKDROPS), help: 'frozen (default), rain or none' },
  align: {
    value: oneOf('SIDE', ['center', 'left'] as const),
    help: 'center (default) or left',
    more: 'With left, the poem is centred as one block and keeps its indentation.',
  },
  vertical: { help: 'set CJK poems in columns, right to left' },
  simplified: { help: 'show simplified Chinese characters' },
  encoding: { value: encoding, help: 'read files in this encoding, with no guessing' },
  print: {
    help: 'write the poems as plain text and exit',
    more: 'Poetry mode does so by itself when standard output is not a terminal. With --random, or with no source, it prints one poem.',
  },
  check: { help: "report each file's encoding and problems" },
} satisfies Record<string, Option>;

const GENERAL = {
  timeout: { value: seconds(0), help: 'end after this long, with status 0' },
  seed: { value: seed, help: 'repeat the same rain and the same shuffle' },
  stats: { help: 'show frame rate, CPU, bytes and memory' },
  'ambiguous-wide': {
    help: 'count ambiguous-width characters as two cells',
    more: 'For terminals that draw curly quotes, dashes and the like double-width.',
  },
  renderer: {
    value: oneOf('NAME', RENDERERS),
    help: 'auto (default), direct or ncurses',
    more: 'direct writes ANSI sequences itself and is the faster; ncurses works on any terminal that terminfo knows. auto takes direct on an ANSI terminal, and where ncurses is missing or does not know TERM.',
  },
  completion: { value: oneOf('SHELL', SHELLS), help: 'print completions for bash, zsh or fish' },
  help: { letters: 'h?', help: 'show a summary of the options' },
  version: { letters: 'V', help: 'show the version' },
} satisfies Record<string, Option>;

/** Each option, once. The parser, the help, the manual and the completions all read this. */
export const OPTION_GROUPS: Record<string, Record<string, Option>> = {
  'Rain, as in cmatrix': CLASSIC,
  'More looks': LOOKS,
  Poetry: POETRY,
  General: GENERAL,
};

const TABLE = { ...CLASSIC, ...LOOKS, ...POETRY, ...GENERAL };
export const OPTIONS: Readonly<Record<string, Option>> = TABLE;

/** A command line, with each value checked and converted. */
export type Options = {
  readonly [Name in Exclude<keyof typeof TABLE, 'poetry'>]?: (typeof TABLE)[Name] extends {
    value: Value<infer Parsed>;
  }
    ? Parsed
    : true;
} & {
  /** The value of each -t, with an empty one for a bare -t. */
  readonly poetry?: readonly string[];
  readonly operands: readonly string[];
};

/** Every spelling of an option, short ones first. */
export function flagsOf(name: string): string[] {
  const { letters = '', alias } = OPTIONS[name];
  return [
    ...[...letters].map((letter) => `-${letter}`),
    `--${name}`,
    ...(alias ? [`--${alias}`] : []),
  ];
}
