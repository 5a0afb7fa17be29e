import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../src/core/clock';
import { Keyboard } from '../../src/terminal/keyboard';
import { profileOf } from '../../src/terminal/profile';
import { HAS_NCURSES, hasTerminfo } from '../support/program';

/** The keys for pieces of input that come in quick succession. */
function keysFor(pieces, terminal = 'xterm') {
  const keys = [];
  const clock = new Clock(() => 0);
  const keyboard = new Keyboard(profileOf(terminal).keys, clock, {
    key: (key) => keys.push(key),
    paste() {},
    background() {},
  });
  for (const piece of pieces) keyboard.receive(Buffer.from(piece));
  clock.runDue(1000);
  return keys;
}

const split = (bytes, cuts) => {
  const ends = [0, ...cuts.map((cut) => cut % (bytes.length + 1)), bytes.length].sort(
    (a, b) => a - b,
  );
  return ends.slice(1).map((end, at) => bytes.subarray(ends[at], end));
};

const KNOWN = [
  ['q', ['q']],
  ['月', ['月']],
  ['😀', ['😀']],
  [' ', ['space']],
  ['\r', ['enter']],
  ['\x7f', ['backspace']],
  ['\x1c', ['ctrl-\\']],
  ['\x1b[A', ['up']],
  ['\x1bOB', ['down']],
  ['\x1b[1;5C', ['right']],
  ['\x1b[6~', ['pagedown']],
  ['\x1b[15~', []],
  ['\x1b[[A', []],
  ['\x1b[I', []],
  ['\x1bq', []],
  ['\x1b[200~q\x1b[AL\x1b[201~', []],
  ['\x1b]11;rgb:ffff/ffff/dddd\x1b\\', []],
  ['\x1b]11;rgb:00/00/00\x07', []],
  ['\x1b[?62;22c', []],
];

test('keys read the same however their bytes are split', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...KNOWN)), fc.array(fc.nat()), (typed, cuts) => {
      const bytes = Buffer.from(typed.map(([sequence]) => sequence).join(''));
      expect(keysFor(split(bytes, cuts))).toEqual(typed.flatMap(([, keys]) => keys));
    }),
  );
});

test('no noise leaves the reader stuck', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\x1b[O;1~')));
  fc.assert(
    fc.property(
      fc.array(byte, { maxLength: 60, size: 'max' }),
      fc.array(fc.nat()),
      (noise, cuts) => {
        expect(keysFor([...split(Buffer.from(noise), cuts), '\r', 'q']).at(-1)).toBe('q');
      },
    ),
  );
});

test('Esc alone is a key, after a pause', () => {
  expect(keysFor(['\x1b'])).toEqual(['escape']);
  expect(keysFor(['\x1b\x1b'])).toEqual(['escape', 'escape']);
});

test.runIf(HAS_NCURSES)("terminfo supplies a terminal's own sequences", () => {
  expect(keysFor(['\x1bA', '\x1b', 'C'], 'vt52')).toEqual(['up', 'right']);
});

test.runIf(hasTerminfo('xterm-8bit'))('8-bit keys are told from the bytes of a character', () => {
  const bytes = Buffer.concat([Buffer.from('\x8fA\x9b15~', 'latin1'), Buffer.from('国')]);
  expect(keysFor([bytes], 'xterm-8bit')).toEqual(['up', '国']);
});
