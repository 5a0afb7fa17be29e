import { expect, test } from 'vitest';
import { Controls } from '../../../../src/scenes/invaders/rules/controls';
import { CANNON } from '../../../../src/scenes/invaders/rules/field';

/** The move in each step, for a script of one character a step. */
function moves(script) {
  const controls = new Controls();
  const keys = {
    '<': () => controls.steer(-1),
    '>': () => controls.steer(1),
    '!': () => controls.fire(),
    v: () => controls.stop(),
  };
  return [...script].map((key) => {
    keys[key]?.();
    return controls.next(true).move + 0;
  });
}
const rest = (steps) => '.'.repeat(steps);
const distance = (script) => CANNON.topSpeed * moves(script).reduce((sum, move) => sum + move);

test('a tap steps out from under a bomb, and no further than a cannon is wide', () => {
  expect(distance(`>${rest(40)}`)).toBeGreaterThan(CANNON.width / 2);
  expect(distance(`>${rest(40)}`)).toBeLessThan(CANNON.width);
});

test('a held key keeps moving through half a second of waiting for its repeats', () => {
  const held = moves(`>${rest(11)}>.>.>.>.`);
  expect(Math.min(...held)).toBeGreaterThan(0);
  expect(held.slice(-6)).toEqual([1, 1, 1, 1, 1, 1]);
});

test('a run ends soon after the repeats do', () => {
  expect(moves('<<<<.....').slice(-4)).toEqual([-1, 0, 0, 0]);
});

test('firing, which ends the repeats, does not end a run', () => {
  expect(moves('>>>!.....!.....!...').slice(1)).toEqual(Array(18).fill(1));
  expect(moves(`>>>!${rest(10)}`).at(-1)).toBe(0);
});

test('firing neither starts a run nor lengthens a tap', () => {
  expect(distance('!..!..')).toBe(0);
  expect(distance(`>!..!${rest(20)}`)).toBe(distance(`>${rest(24)}`));
});

test('the other way and the stop key act at once', () => {
  expect(moves('>>>!<').at(-1)).toBeLessThan(0);
  expect(moves('>>>!v').at(-1)).toBe(0);
});

test.each([
  [3, true],
  [10, false],
])('a shot asked for %i steps before the beam is free is fired: %s', (steps, isFired) => {
  const controls = new Controls();
  controls.fire();
  for (let step = 0; step < steps; step++) controls.next(false);
  expect([controls.next(true).fire, controls.next(true).fire]).toEqual([isFired, false]);
});
