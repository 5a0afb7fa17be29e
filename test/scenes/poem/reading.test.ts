import { describe, expect, test } from 'vitest';
import { DIM } from '../../../src/screen/style';
import { fileOf, QUIET_NIGHT, THREE_POEMS } from '../../support/files';
import { picture } from '../../support/picture';
import { Simulation } from '../../support/simulation';

const reading = (args = [], text = THREE_POEMS, cols = 60, rows = 20) =>
  new Simulation([...args, fileOf(text)], cols, rows);
const titleOn = (app) => /靜夜思|春曉|登鸛雀樓/.exec(app.text())?.[0] ?? 'rain';
const titlesAfter = (app, keys) => keys.map((key) => titleOn(app.press(key)));
const LONG_POEM = Array.from({ length: 40 }, (_, at) => `verse ${at + 1},`).join('\n');

describe('keys', () => {
  test('move through the poems, and round at either end', () => {
    expect(titlesAfter(reading(), ['space', 'n', 'right', 'left', 'escape', 't'])).toEqual([
      '春曉',
      '登鸛雀樓',
      '靜夜思',
      '登鸛雀樓',
      'rain',
      '登鸛雀樓',
    ]);
  });

  test('turn pages, and only Space goes on past the last', () => {
    const app = reading([], `${LONG_POEM}\n%\n${QUIET_NIGHT}`);
    const pageAfter = (key) => /page (\d)\/3/.exec(app.press(key).text())?.[1];
    expect(['up', 'down', 'pagedown', 'down', 'pageup', 'space'].map(pageAfter).join('')).toBe(
      '123323',
    );
    expect(app.text()).toContain('verse 40,');
    expect(titleOn(app.press('space'))).toBe('靜夜思');
  });

  test('v and s toggle the direction and the script', () => {
    const app = reading(['--backdrop=none']);
    const before = app.text();
    expect(app.press('v').text()).toMatch(/低 +舉 +疑 +床 +靜/);
    expect(app.press('v', 's').text()).toContain('举头望山月');
    expect(app.press('s').text()).toBe(before);
  });

  test('? shows the keys of the mode that is on', () => {
    const app = reading([], THREE_POEMS, 80, 24);
    expect(app.press('?').text()).toContain('next page, then next poem');
    expect(app.press('?', 't', '?').text()).toMatch(/rainbow[^]*Ctrl-L/);
    expect(app.text()).not.toContain('next page');
  });
});

test('the footer gives the position and the main keys, and gives way to the text', () => {
  const app = reading().press('n');
  expect(app.lines().at(-1).trim()).toBe(
    '2/3   space next   q quit   ? keys   l large   e English',
  );
  expect(app.resize(12, 7).lines()).toEqual(picture`
    |    春曉    |
    |   孟浩然   |
    |            |
    |春眠不覺曉，|
    |處處聞啼鳥。|
    |夜來風雨聲，|
    |花落知多少。|`);
});

describe('by itself', () => {
  const titlesEach = (app, milliseconds, count) =>
    Array.from({ length: count }, () => titleOn(app.wait(milliseconds)));

  test('--duration cycles through several poems, and p holds one', () => {
    const app = reading(['--duration=2']);
    expect(titlesEach(app, 2000, 3)).toEqual(['春曉', '登鸛雀樓', '靜夜思']);
    expect(app.press('p').wait(500).hasTimer).toBe(false);
    expect(titlesEach(app.press('p'), 1000, 2)).toEqual(['靜夜思', '春曉']);
  });

  test('a single poem gives way to the rain', () => {
    expect(titlesEach(reading(['--duration=2'], QUIET_NIGHT), 1000, 4)).toEqual([
      '靜夜思',
      'rain',
      'rain',
      'rain',
    ]);
  });

  test('--interlude rains between poems', () => {
    expect(titlesEach(reading(['--duration=2', '--interlude=1']), 1000, 5)).toEqual([
      '靜夜思',
      'rain',
      '春曉',
      '春曉',
      'rain',
    ]);
  });

  test('--random shows each poem once, in an order that depends on the seed', () => {
    const orders = [1, 2, 3, 4].map((seed) =>
      titlesAfter(reading(['--random', `--seed=${seed}`]), ['n', 'n', 'n']),
    );
    expect(orders.map((order) => new Set(order).size)).toEqual([3, 3, 3, 3]);
    expect(new Set(orders.map(String)).size).toBeGreaterThan(1);
  });
});

describe('the backdrop', () => {
  const rainOf = (app) => app.lit().filter(({ y, text }) => text < '~' && y < app.grid.rows - 1);
  const inMargin = ({ x, y }) => x >= 18 && x < 42 && y >= 4 && y < 15;

  test('is a full screen of dimmed, still rain around a clear margin', () => {
    const app = reading().wait(500);
    const rain = rainOf(app);
    expect(app.hasTimer).toBe(false);
    expect(new Set(rain.map(({ y }) => y)).size).toBe(19);
    expect(rain.length).toBeGreaterThan(170);
    expect(rain.filter((cell) => !(cell.style & DIM) || inMargin(cell))).toEqual([]);
  });

  test('may be none', () => {
    expect(rainOf(reading(['--backdrop=none']))).toEqual([]);
  });

  test.each([60, 61, 62])(
    'live, it stays out of the margin and cuts no wide character, in %i cells',
    (cols) => {
      const app = reading(['--backdrop=rain', '--chars=雨'], THREE_POEMS, cols);
      const screens = new Set();
      for (let frame = 0; frame < 50; frame++) {
        const drops = app
          .frames(1)
          .lit()
          .filter(({ text }) => text === '雨');
        expect(drops.filter(({ x, y }) => inMargin({ x: x - 1, y }) && inMargin({ x, y }))).toEqual(
          [],
        );
        expect(drops.filter(({ x, y }) => app.cell(x + 1, y).text !== '')).toEqual([]);
        screens.add(app.text());
      }
      expect(screens.size).toBe(50);
    },
  );
});

describe('--reveal', () => {
  const poemCells = (app) =>
    app
      .lit()
      .filter(({ text }) => text > '~')
      .map(({ x, y, text }) => [x, y, text].join());

  test.each([[[]], [['--film']], [['-u9', '--density=0.01']], [['-a', '--vertical']]])(
    'with %j, characters stay where they appear, and all is still within three seconds',
    (args) => {
      const whole = poemCells(reading([...args, '--charset=ascii']));
      const app = reading(['--reveal', ...args, '--charset=ascii']);
      const counts = new Set();
      for (let shown = []; app.now < 2600; app.frames(1)) {
        expect(poemCells(app)).toEqual(expect.arrayContaining(shown));
        shown = poemCells(app);
        counts.add(shown.length);
      }
      expect(counts.size).toBeGreaterThan(8);
      expect(poemCells(app)).toEqual(whole);
      expect(app.wait(400).hasTimer).toBe(false);
    },
  );

  test('a key skips it and does nothing else', () => {
    const app = reading(['--reveal']).frames(3);
    expect(titleOn(app)).toBe('rain');
    expect(titleOn(app.press('space'))).toBe('靜夜思');
    expect(app.hasTimer).toBe(false);
  });
});
