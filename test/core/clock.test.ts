import { expect, test } from 'vitest';
import { Clock } from '../../src/core/clock';

function beating() {
  const clock = new Clock(() => 0);
  const beats = { count: 0 };
  clock.alarm(() => beats.count++).ringEvery(40);
  return [clock, beats];
}

test('late frames do not add up to drift', () => {
  const [clock, beats] = beating();
  while (clock.nextDue <= 60_000) clock.runDue(clock.nextDue + 7);
  expect(beats.count).toBe(1500);
});

test('after a laptop has slept, the missed frames are not made up', () => {
  const [clock, beats] = beating();
  clock.runDue(3_600_000);
  expect([beats.count, clock.nextDue]).toEqual([1, 3_600_040]);
});
