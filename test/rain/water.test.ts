import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flow, LIP, rainOn } from '../../src/rain/gutter';
import { FIRST_POEM } from '../support/program';
import { Simulation } from '../support/simulation';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test('the gutter makes and loses no water, except by rain and spill', () => {
  const showers = fc.array(fc.tuple(fc.nat(), fc.nat(900)), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), showers, (width, showers) => {
      let depths = new Array(width).fill(0);
      let held = 0;
      for (const [cell, amount] of showers) {
        const step = flow(rainOn(depths, cell % width, amount));
        depths = step.depths;
        held += amount - step.spilledLeft - step.spilledRight;
        expect(sum(depths)).toBe(held);
        expect(Math.min(...depths, step.spilledLeft, step.spilledRight)).toBeGreaterThanOrEqual(0);
      }
    }),
  );
});

test('water levels out, and spills only what stands above the lip', () => {
  const settled = (depths) => Array.from({ length: 500 }).reduce((now) => flow(now).depths, depths);
  expect(settled([0, 0, 100, 0, 0]).map((depth) => Math.round(depth / 10))).toEqual([
    2, 2, 2, 2, 2,
  ]);
  expect(settled([0, 0, 5000, 0, 0])).toEqual(new Array(5).fill(expect.closeTo(LIP + 2, -0.7)));
});

test('streams splash on the bottom row', () => {
  const bottomRows = (args) => {
    const rain = new Simulation(['--charset=binary', ...args], 80, 12).frames(30);
    return Array.from({ length: 20 }, () => rain.frames(1).lines().at(-1)).join('');
  };
  expect(bottomRows(['--water'])).toContain('\\_/');
  expect(bottomRows([])).toMatch(/^[01 ]+$/);
});

test.each([
  ['a message', ['-M', 'stay dry'], { left: 14, right: 25, top: 10, bottom: 12 }, 'staydry'],
  [
    'a poem',
    ['-t', FIRST_POEM],
    { left: 8, right: 31, top: 6, bottom: 16 },
    '靜夜思李白床前明月光，疑是地上霜。舉頭望山月，低頭思故鄉。',
  ],
])('water gathers on %s, drips down its sides and stays out of it', (_, args, box, text) => {
  const rain = new Simulation(['--water', '--charset=binary', ...args], 40, 24).frames(200);
  const drips = new Set();
  for (let frame = 0; frame < 100; frame++) {
    const beside = rain
      .frames(1)
      .lit()
      .filter(({ y }) => y >= box.top && y <= box.bottom);
    const inside = beside.filter(({ x }) => x >= box.left && x <= box.right);
    expect(
      inside
        .sort((a, b) => a.y - b.y)
        .map((cell) => cell.text)
        .join(''),
    ).toBe(text);
    beside.filter((cell) => cell.text === '|').forEach(({ x }) => drips.add(x));
  }
  expect(rain.lines()[box.top - 1].slice(box.left, box.right + 1)).toMatch(/^[▁-█]+$/);
  expect(drips).toEqual(new Set([box.left - 1, box.right + 1]));
});
