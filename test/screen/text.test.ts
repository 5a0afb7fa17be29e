import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText, visibleLine } from '../../src/screen/plain-text';
import { Ruler } from '../../src/screen/ruler';
import { wrap } from '../../src/screen/wrap';

const ruler = new Ruler();
const wrapped = (line, room) => wrap(line, room, (text) => ruler.width(text));

test.each([
  ['moon', 4, 4],
  ['月光，', 6, 6],
  ['ｱｲ', 2, 2],
  ['e\u0301', 1, 1],
  ['𠀀', 2, 2],
  ['葛\u{e0100}', 2, 2],
  ['👨‍👩‍👧', 2, 2],
  ['❤️', 2, 2],
  ['🇯🇵', 2, 2],
  ['“…”', 3, 6],
])('%s is %i cells wide, or %i with --ambiguous-wide', (text, usual, wide) => {
  expect([ruler.width(text), new Ruler(true).width(text)]).toEqual([usual, wide]);
});

test.each([
  [
    '君不見，黃河之水天上來，奔流到海不復回。',
    26,
    ['君不見，黃河之水天上來，', '奔流到海不復回。'],
  ],
  ['床前明月光，', 10, ['床前明', '月光，']],
  ['Shall I compare thee to a summer’s day?', 24, ['Shall I compare thee', 'to a summer’s day?']],
  ['unbreakable', 6, ['unbrea', 'kable']],
  ['e\u0301e\u0301e\u0301', 2, ['e\u0301e\u0301', 'e\u0301']],
])('%s wraps in %i cells', (line, room, rows) => {
  expect(wrapped(line, room)).toEqual(rows);
});

test('no row starts with closing punctuation', () => {
  const clause = fc.tuple(
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom('，', '。', '！', '？', '。」', ','),
  );
  fc.assert(
    fc.property(
      fc.array(clause, { minLength: 1 }),
      fc.integer({ min: 6, max: 30 }),
      (clauses, room) => {
        const line = clauses.map(([length, stop]) => '月'.repeat(length) + stop).join('');
        expect(wrapped(line, room).filter((row) => !row.startsWith('月'))).toEqual([]);
      },
    ),
  );
});

test('colour codes and window titles go, and the text stays', () => {
  expect(plainText('\x1b[32m《春曉》\x1b[m\x1b]0;title\x07\r\n\u202ea\tb')).toBe('《春曉》\na   b');
});

test('no control survives, however the sequences are nested or cut', () => {
  const piece = fc.constantFrom(...'\x1b\x07\x9b\x9d\x9c\0\r\b\u202e\u2067[]\\;0ma');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30, size: 'max' }), (text) => {
      expect(plainText(text).replaceAll('\n', '') + visibleLine(text)).toMatch(/^[ -~]*$/);
    }),
  );
});
