import { expect, test } from 'vitest';
import { indexed, NAMED_COLORS, rgb } from '../../src/screen/color';
import { reduceStyle, TRUE_COLOR } from '../../src/screen/color-depth';
import { BOLD, DIM } from '../../src/screen/style';
import { colorDepth, profileOf } from '../../src/terminal/profile';
import { HAS_NCURSES } from '../support/program';

test.each([
  [TRUE_COLOR, rgb(0xff8700), rgb(0xff8700)],
  [256, rgb(0xff8700), indexed(208)],
  [256, rgb(0x002800), indexed(22) | DIM],
  [16, rgb(0x00ff20), indexed(10)],
  [8, rgb(0x00ff20) | BOLD, NAMED_COLORS.green | BOLD],
  [8, rgb(0x004000), NAMED_COLORS.green | DIM],
  [8, indexed(196), NAMED_COLORS.red],
  [8, NAMED_COLORS.cyan, NAMED_COLORS.cyan],
  [0, NAMED_COLORS.green | BOLD, BOLD],
])('with %i colours, style %i becomes %i', (depth, style, reduced) => {
  expect(reduceStyle(style, depth)).toBe(reduced);
});

test.runIf(HAS_NCURSES).each([
  ['xterm-256color', { COLORTERM: 'truecolor' }, TRUE_COLOR],
  ['xterm-256color', {}, 256],
  ['xterm', {}, 8],
  ['linux', { COLORTERM: 'truecolor' }, 8],
  ['vt100', {}, 0],
  ['xterm-256color', { COLORTERM: 'truecolor', NO_COLOR: '1' }, 0],
])('%s with %j has %i colours', (name, env, depth) => {
  expect(colorDepth(profileOf(name), env, true)).toBe(depth);
});
