import { describe, expect, test } from 'vitest';
import { NAMED_COLORS } from '../../../src/screen/color';
import { BOLD, INVERSE } from '../../../src/screen/style';
import { picture } from '../../support/picture';
import { Simulation } from '../../support/simulation';

const open = (args = [], ...size) => new Simulation(['--invaders', ...args], ...size);
const fighting = (...rest) =>
  open(...rest)
    .press('space')
    .frames(50);
const blocks = (game) => game.lines().map((line) => line.replace(/[^▀▄█]/g, ' ').trimEnd());
const cannonAt = (game) => blocks(game)[22].indexOf('█');
const score = (game) => Number(/SCORE (\d+)/.exec(game.text())[1]);

function waitFor(game, text) {
  for (let frames = 0; frames < 3000 && !game.text().includes(text); frames += 5) game.frames(5);
  expect(game.text()).toContain(text);
  return game;
}

test.each(['space', 's'])('%s begins a game from the start screen', (key) => {
  const game = open().frames(40);
  expect(game.text()).toMatch(/30 points.*20 points.*10 points[^]*Press Space to play/);
  expect(game.press(key).text()).not.toContain('Press Space');
  expect(game.lines()[0]).toMatch(/^ SCORE 0 +BEST 0 +LIVES 3 +WAVE 1$/);
});

test('the aliens form out of the rain', () => {
  const game = open().press('space');
  expect(blocks(game).slice(1, 16).join('')).toBe('');
  expect(
    blocks(game.frames(50))
      .slice(3, 23)
      .map((line) => line.slice(0, 45).trimEnd()),
  ).toEqual(picture`
    |          ▄▄█▄▄    ▄▄█▄▄    ▄▄█▄▄    ▄▄█▄▄   |
    |         ▄▀▄█▄▀▄  ▄▀▄█▄▀▄  ▄▀▄█▄▀▄  ▄▀▄█▄▀▄  |
    |                                             |
    |         █▄▄▄▄▄█  █▄▄▄▄▄█  █▄▄▄▄▄█  █▄▄▄▄▄█  |
    |          ▀▄█▄▀    ▀▄█▄▀    ▀▄█▄▀    ▀▄█▄▀   |
    |                                             |
    |         ▄▀▀█▀▀▄  ▄▀▀█▀▀▄  ▄▀▀█▀▀▄  ▄▀▀█▀▀▄  |
    |         ▀█▀█▀█▀  ▀█▀█▀█▀  ▀█▀█▀█▀  ▀█▀█▀█▀  |
    |                                             |
    |         ▄▀▀█▀▀▄  ▄▀▀█▀▀▄  ▄▀▀█▀▀▄  ▄▀▀█▀▀▄  |
    |         ▀█▀█▀█▀  ▀█▀█▀█▀  ▀█▀█▀█▀  ▀█▀█▀█▀  |
    |                                             |
    |                                             |
    |                                             |
    |                                             |
    |        ▄██████▄           ▄██████▄          |
    |       ███▀▀▀▀███         ███▀▀▀▀███        █|
    |                                             |
    |                                       ▄█▄   |
    |                                     ██▀█▀██ |
  `);
});

test.each([
  ['left', 'right'],
  ['a', 'd'],
  ['h', 'l'],
])('%s and %s move the cannon', (left, right) => {
  const game = fighting();
  const start = cannonAt(game);
  expect(cannonAt(game.press(left).frames(12))).toBeLessThan(start);
  expect(cannonAt(game.press(right).frames(12))).toBe(start);
});

test('a game is the same at any size, in any rain, however long the start screen showed', () => {
  const games = [open(), open(['--film'], 200, 50).frames(77)];
  for (const game of games) {
    game.press('space');
    for (let turn = 0; turn < 40; turn++) game.press(turn % 7 < 3 ? 'a' : 'd', 'space').frames(9);
    game.resize(80, 24);
  }
  expect(score(games[0])).toBeGreaterThan(0);
  expect(blocks(games[1])).toEqual(blocks(games[0]));
  expect(games[1].lines()[0]).toBe(games[0].lines()[0]);
});

test.each([[[]], [['--charset=hanzi']], [['--film']]])(
  'drawing only what moves leaves the same sprites as drawing everything: %j',
  (args) => {
    const game = open(['-s', ...args], 120, 36);
    const sprites = () =>
      game.lit().filter(({ text, style }) => /[▀▄█]/.test(text) || style & BOLD);
    for (let look = 0; look < 25; look++) {
      game.frames(23);
      const stepped = sprites();
      game.press('ctrl-l');
      expect(stepped).toEqual(sprites());
    }
  },
);

test.each([
  ['green', 'red'],
  ['red', 'cyan'],
])('in %s rain a bomb is a %s stream of its characters, with room around it', (rain, bomb) => {
  const game = fighting(['-C', rain, '--chars=xyz', '--density=1']);
  const head = () => game.lit().find(({ style, y }) => style & INVERSE && y === 16);
  for (let frames = 0; frames < 200 && !head(); frames++) game.frames(1);
  const { x, y, style } = head();
  expect(style).toBe(NAMED_COLORS[bomb] | BOLD | INVERSE);
  for (const line of game.lines().slice(y - 2, y + 1)) {
    expect(line.padEnd(80).slice(x - 1, x + 2)).toMatch(/^ [xyz] $/);
  }
});

describe('a pause', () => {
  test('stops everything, and has no timer', () => {
    const game = fighting().press('p');
    const paused = game.text();
    expect(paused).toContain('PAUSED');
    expect(game.hasTimer).toBe(false);
    expect(game.press('left').frames(50).text()).toBe(paused);
    expect(game.press('p').hasTimer).toBe(true);
  });

  test('comes with the list of keys', () => {
    expect(fighting().press('?').hasTimer).toBe(false);
  });

  test('comes with too small a window, and the game is kept', () => {
    const game = fighting().press('space').frames(40);
    const before = game.text();
    game.resize(60, 20).press('p', 'space');
    expect(game.text()).toMatch(/needs a window of 80x23[^]*60x20/);
    expect(game.hasTimer).toBe(false);
    expect(game.resize(80, 24).text()).toContain('PAUSED');
    expect(blocks(game.press('p'))).toEqual(blocks({ lines: () => before.split('\n') }));
  });
});

test('the end offers another game, though not to a finger still firing, and keeps the best', () => {
  const game = waitFor(fighting().press('space'), 'a new best!');
  const best = score(game);
  expect(game.press('space').text()).toContain('a new best!');
  waitFor(game, 'play again').press('space');
  expect(game.lines()[0]).toMatch(new RegExp(`SCORE 0 +BEST ${best} +LIVES 3`));
});

test('left alone it plays itself, for no best score, until Space', () => {
  const game = open().wait(22_000);
  expect(score(game)).toBeGreaterThan(0);
  expect(game.press('space').lines()[0]).toMatch(/SCORE 0 +BEST 0/);
});

test('with -s it plays one game after another, even after a spell in a small window', () => {
  const game = open(['-s']).resize(20, 5).resize(80, 24).wait(60_000);
  expect(game.lines()[0]).toMatch(/WAVE [2-9]/);
  for (let seconds = 0; seconds < 900 && score(game) > 0; seconds++) game.wait(1000);
  expect(game.lines()[0]).toMatch(/SCORE 0 +BEST [1-9]/);
});

test('q quits, unless locked', () => {
  expect(fighting().press('q').hasQuit).toBe(true);
  expect(fighting(['-L']).press('q').hasQuit).toBe(false);
});
