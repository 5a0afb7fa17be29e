import { expect, test } from 'vitest';
import { COLOR_BITS, NAMED_COLORS, rgb } from '../../../src/screen/color';
import { contrast } from '../../../src/screen/theme';
import { Simulation } from '../../support/simulation';

const POEM = 'poetry/tang_poem_001.txt';
const colorsOf = (cells) => [...new Set(cells.map(({ style }) => style & COLOR_BITS))];
const contrasts = (cells, background) =>
  colorsOf(cells).map((color) => (color ? contrast(color, background) : 0));
const BACKGROUNDS = {
  white: NAMED_COLORS.white,
  black: NAMED_COLORS.black,
  blue: NAMED_COLORS.blue,
  '#808080': rgb(0x808080),
};

test.each(Object.entries(BACKGROUNDS))(
  'on --background %s, all text has a colour that shows',
  (name, background) => {
    const start = (...args) => new Simulation(['--background', name, ...args]);
    const screens = [
      start('--backdrop=none', '--pinyin', '--translation', POEM),
      start('--backdrop=none', '--large', POEM),
      start('--options', '--stats', POEM).press('?'),
    ];
    const message = start('-M', '醒來')
      .lit()
      .filter(({ text }) => text > '~');
    expect(message).toHaveLength(2);
    expect(
      Math.min(...contrasts([...screens.flatMap((app) => app.lit()), ...message], background)),
    ).toBeGreaterThan(3);
  },
);

test('on a white background the heads of the rain stand out more than its body', () => {
  const streams = new Simulation(['--background=white']).frames(40).streams();
  const [heads, bodies] = [-1, 0].map((at) =>
    contrasts(
      streams.map((run) => run.at(at)),
      NAMED_COLORS.white,
    ),
  );
  expect(Math.min(...heads)).toBeGreaterThan(Math.max(...bodies));
});

test('once the terminal says that it is light, the backdrop fades toward it', () => {
  const app = new Simulation([POEM, '--chars=#']);
  const loudest = () =>
    Math.max(
      ...contrasts(
        app.lit().filter(({ text }) => text === '#'),
        rgb(0xffffff),
      ),
    );
  expect(loudest()).toBeGreaterThan(4);
  app.director.learnBackground(rgb(0xffffff));
  app.director.compose();
  expect(loudest()).toBeLessThan(1.6);
});

test('-r draws from a list of colours, and one colour leaves it the rainbow', () => {
  const bodies = (colors) =>
    colorsOf(
      new Simulation(['-r', '-C', colors])
        .frames(40)
        .streams()
        .flatMap((run) => run.slice(0, -1)),
    );
  expect(bodies('red,white,blue').sort()).toEqual([
    NAMED_COLORS.red,
    NAMED_COLORS.blue,
    NAMED_COLORS.white,
  ]);
  expect(bodies('red')).toHaveLength(6);
});
