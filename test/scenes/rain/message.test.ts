import { expect, test } from 'vitest';
import { picture } from '../../support/picture';
import { Simulation } from '../../support/simulation';

/** Rain so thick that each cell of its columns is lit shows just what the message keeps clear. */
const downpour = (message, cols, rows) =>
  new Simulation(['-M', message, '--chars=#', '--length=1000', '--density=1'], cols, rows).frames(
    20,
  );

test('a message has two clear cells at each side, and a clear row above and below', () => {
  expect(downpour('wake up', 19, 5).lines()).toEqual(picture`
    |# # # # # # # # # #|
    |# #             # #|
    |# #   wake up   # #|
    |# #             # #|
    |# # # # # # # # # #|`);
});

test('it may have several lines, and a long one wraps at words', () => {
  expect(downpour('雨\nfollow the white rabbit', 21, 7).lines()).toEqual(picture`
    |# # # # # # # # # # #|
    |#                 # #|
    |#        雨       # #|
    |#    follow the   # #|
    |#   white rabbit  # #|
    |#                 # #|
    |# # # # # # # # # # #|`);
});

test('a message of its own replaces that of the lock', () => {
  const text = new Simulation(['-L', '-M', 'back at two']).text();
  expect(text).toContain('back at two');
  expect(text).not.toContain('locked');
});
