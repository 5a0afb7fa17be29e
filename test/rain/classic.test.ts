import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COLOR_BITS, NAMED_COLORS } from '../../src/screen/color';
import { BOLD } from '../../src/screen/style';
import { Simulation } from '../support/simulation';

const { green, white } = NAMED_COLORS;
const raining = (args = [], cols = 200, rows = 30) => new Simulation(args, cols, rows).frames(100);
const bodies = (rain) => rain.streams().flatMap((stream) => stream.slice(0, -1));
const heads = (rain) => rain.streams().map((stream) => stream.at(-1));
const stylesOf = (cells) => new Set(cells.map(({ style }) => style));
const shareLit = (rain) => rain.lit().length / (Math.ceil(rain.grid.cols / 2) * rain.grid.rows);

/** How many rows each column's heads fall in four frames. */
function fallIn4Frames(rain) {
  const before = heads(rain).filter(({ y }) => y < rain.grid.rows - 6);
  rain.frames(4);
  return before.map(({ x, y }) =>
    rain
      .column(x)
      .slice(y)
      .findIndex(({ style }) => style === white),
  );
}

describe('the rain', () => {
  test('is green ASCII behind white heads, in even columns', () => {
    const rain = raining();
    expect(stylesOf(bodies(rain))).toEqual(new Set([green]));
    expect(stylesOf(heads(rain))).toEqual(new Set([white]));
    expect(new Set(rain.lit().map(({ x }) => x % 2))).toEqual(new Set([0]));
    const codes = rain.lit().map(({ text }) => text.charCodeAt(0));
    expect([Math.min(...codes), Math.max(...codes)]).toEqual([33, 122]);
  });

  test('falls one row every 40 ms, and leaves its characters in place', () => {
    const rain = raining();
    const before = rain.text();
    const cells = bodies(rain);
    expect(rain.wait(39).text()).toBe(before);
    rain.wait(1);
    expect(cells.filter(({ x, y, text }) => ![text, ' '].includes(rain.cell(x, y).text))).toEqual(
      [],
    );
    expect(new Set(fallIn4Frames(rain))).toEqual(new Set([4]));
  });

  test('has streams of 3 to rows-1 and gaps of 1 to rows, so that half is lit', () => {
    const rain = raining([], 2, 10);
    const topCell = Array.from({ length: 20_000 }, () =>
      rain.frames(1).cell(0, 0).text === ' ' ? '.' : '#',
    ).join('');
    const lengths = (pattern) =>
      [
        ...new Set(
          topCell
            .match(pattern)
            .slice(1, -1)
            .map((run) => run.length),
        ),
      ].sort((a, b) => a - b);
    expect(lengths(/#+/g)).toEqual([3, 4, 5, 6, 7, 8, 9]);
    expect(lengths(/\.+/g)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect(shareLit(raining([], 800))).toBeCloseTo(0.5, 1);
  });

  test('is the same for the same seed', () => {
    expect(raining(['--seed=7']).text()).toBe(raining(['--seed=7']).text());
    expect(raining(['--seed=8']).text()).not.toBe(raining(['--seed=7']).text());
  });

  test('keeps its streams through a resize, and fills the new area at once', () => {
    const rain = raining([], 100, 20);
    const before = rain.lit();
    rain.resize(400, 40);
    expect(before.map(({ x, y }) => rain.cell(x, y))).toEqual(before);
    const share = (isInside, area) => rain.lit().filter(isInside).length / area;
    expect(share(({ x }) => x >= 100, 150 * 40)).toBeGreaterThan(0.4);
    expect(share(({ x, y }) => x < 100 && y >= 20, 50 * 20)).toBeGreaterThan(0.4);
  });

  test('draws frame by frame what it would draw afresh, in any look and through any resize', () => {
    const looks = fc.subarray([
      '-a',
      '-b',
      '-k',
      '-m',
      '-o',
      '-r',
      '--fade',
      '--film',
      '--speed=5-90',
      '--charset=hanzi,ascii',
      '-Mmoon',
    ]);
    const size = fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 20 }));
    fc.assert(
      fc.property(looks, size, size, fc.nat(60), (args, first, second, frames) => {
        const rain = new Simulation(args, ...first)
          .frames(frames)
          .resize(...second)
          .frames(frames);
        const stepped = rain.lit();
        expect(rain.press('ctrl-l').lit()).toEqual(stepped);
      }),
    );
  });
});

describe("cmatrix's flags", () => {
  test('-a moves each column on 1, 2 or 3 of 4 frames', () => {
    expect(new Set(fallIn4Frames(raining(['-a']).frames(100)))).toEqual(new Set([1, 2, 3]));
  });

  test('-b makes the heads and even code points bold', () => {
    const rain = raining(['-b']);
    expect(stylesOf(heads(rain))).toEqual(new Set([white | BOLD]));
    const evenAndBold = bodies(rain).map(
      ({ text, style }) => `${text.charCodeAt(0) % 2 === 0} ${style >= BOLD}`,
    );
    expect(new Set(evenAndBold)).toEqual(new Set(['true true', 'false false']));
  });

  test.each([
    ['-B', BOLD],
    ['-Bb', BOLD],
    ['-bB', BOLD],
    ['-nB', 0],
    ['-Bn', 0],
    ['-nb', 0],
  ])('%s is all or nothing', (flags, bold) => {
    expect(stylesOf(raining([flags]).lit())).toEqual(new Set([green | bold, white | bold]));
  });

  test.each(Object.entries(NAMED_COLORS))('-C %s works in any letter case', (name, color) => {
    expect(stylesOf(bodies(raining(['-C', name.toUpperCase()])))).toEqual(new Set([color]));
  });

  test('-k changes one character in 8 at each step', () => {
    const rain = raining(['-k'], 1000);
    const cells = rain.streams().flatMap((stream) => stream.slice(1, -1));
    rain.frames(1);
    const changed = cells.filter(({ x, y, text }) => rain.cell(x, y).text !== text);
    expect(Math.abs(changed.length / cells.length - 1 / 8)).toBeLessThan(0.02);
  });

  test.each([
    ['-x', 0],
    ['-l', 0xf000],
  ])('%s draws positions 166 to 216 of the font', (flag, base) => {
    const codes = raining([flag])
      .lit()
      .map(({ text }) => text.charCodeAt(0) - base);
    expect([Math.min(...codes), Math.max(...codes)]).toEqual([166, 216]);
  });

  test('-m makes the bodies lambdas', () => {
    const rain = raining(['-m']);
    expect(new Set(bodies(rain).map(({ text }) => text))).toEqual(new Set(['λ']));
    expect(heads(rain).map(({ text }) => text)).not.toContain('λ');
  });

  test('-o shifts whole columns, and leads one stream in three with & and a bar', () => {
    const rain = raining(['-o'], 2000);
    const led = rain.streams().filter((stream) => stream.at(-1).style === white);
    expect(new Set(led.map((stream) => stream.at(-2).text + stream.at(-1).text))).toEqual(
      new Set(['|&']),
    );
    expect(Math.abs(led.length / rain.streams().length - 1 / 3)).toBeLessThan(0.08);
    const before = rain.lines();
    expect(rain.frames(1).lines().slice(1)).toEqual(before.slice(0, -1));
  });

  test('-r colours the bodies anew at each frame', () => {
    const rain = raining(['-r']);
    const cells = bodies(rain);
    expect(stylesOf(cells).size).toBe(6);
    rain.frames(1);
    expect(
      cells.filter(({ x, y, style }) => rain.cell(x, y).style !== style).length / cells.length,
    ).toBeGreaterThan(0.7);
  });

  test.each([
    ['0', 8],
    ['2', 20],
    ['10', 100],
    ['250', 2500],
  ])('-u %s waits %i ms', (delay, period) => {
    expect(new Simulation(['-u', delay]).clock.nextDue).toBe(period);
  });
});

describe("cmatrix's keys", () => {
  test.each([
    [[], 'B', ['-B']],
    [[], 'b', ['-b']],
    [['-B'], 'n', []],
    [[], 'm', ['-m']],
    [['-m'], 'm', []],
    [[], 'r', ['-r']],
  ])('%j and then %s looks like %j', (args, key, same) => {
    expect(raining(args).press(key).lit()).toEqual(raining(same).lit());
  });

  test.each(
    [...'!@#$%^&)'].map((key, at) => [
      key,
      ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white', 'black'][at],
    ]),
  )('%s ends the rainbow with %s', (key, name) => {
    const colors = bodies(raining(['-r']).press(key)).map(({ style }) => style & COLOR_BITS);
    expect(new Set(colors)).toEqual(new Set([NAMED_COLORS[name]]));
  });

  test('a toggles the speeds', () => {
    const rain = raining().press('a');
    expect(new Set(fallIn4Frames(rain))).toEqual(new Set([1, 2, 3]));
    expect(new Set(fallIn4Frames(rain.press('a')))).toEqual(new Set([4]));
  });

  test('a digit sets the delay', () => {
    const rain = raining().press('9');
    expect(rain.clock.nextDue - rain.now).toBe(90);
  });

  test.each(['p', 'P'])('%s pauses with no timer, and goes on', (key) => {
    const rain = raining();
    const before = rain.text();
    expect(rain.press(key).hasTimer).toBe(false);
    expect(rain.wait(5000).text()).toBe(before);
    expect(rain.press(key).frames(1).text()).not.toBe(before);
  });

  test('+ and - change the density', () => {
    expect(shareLit(raining().press('+', '+', '+').frames(200))).toBeGreaterThan(0.7);
    expect(shareLit(raining().press('-', '-', '-').frames(200))).toBeLessThan(0.3);
  });
});
