import { expect, test } from 'vitest';
import { fileOf, SPRING_DAWN, THREE_POEMS } from '../support/files';
import { FIRST_POEM, PAINTERS, run } from '../support/program';
import { Program } from '../support/pty';

const json = (...args) => JSON.parse(run(['--print', '--json', ...args]).stdout);

test('--json leaves out what is absent, and reads back to the same poems', () => {
  expect(json(fileOf('one,\n\n  two.'))).toEqual([{ paragraphs: ['one,', '', '  two.'] }]);
  const poems = json(fileOf(THREE_POEMS));
  expect(poems.map(({ author }) => author)).toEqual(['李白', '孟浩然', '王之渙']);
  expect(json(fileOf(JSON.stringify(poems), 'poems.json'))).toEqual(poems);
});

test('--json keeps every character in a locale that lacks them', () => {
  const { stdout } = run(['--json', FIRST_POEM], { env: { LANG: 'en_US.ISO-8859-1' } });
  expect(JSON.parse(stdout)[0].title).toBe('靜夜思');
});

test('--pinyin and --translation add to the JSON', () => {
  const [{ paragraphs, pinyin, translation }] = json(
    '--pinyin',
    '--translation',
    '--simplified',
    fileOf(SPRING_DAWN),
  );
  expect([paragraphs[3], pinyin[3]]).toEqual([
    '花落知多少。',
    ['huā', 'luò', 'zhī', 'duō', 'shǎo'],
  ]);
  expect([paragraphs[0], translation.length]).toEqual(['春眠不觉晓，', 4]);
});

test('--print --large writes the pixels as text, within the width', () => {
  const lines = (COLUMNS) =>
    run(['--print', '--large', FIRST_POEM], { env: { COLUMNS } }).stdout.split('\n');
  expect(lines('80').filter((line) => /^[ \u2801-\u28ff]{40,80}$/.test(line))).toHaveLength(16);
  expect(lines('100').filter((line) => /^[ ▀▄█]{80,100}$/.test(line))).toHaveLength(32);
});

test('in a locale without blocks or braille, --large is ordinary text', () => {
  const print = (...args) =>
    run([FIRST_POEM, ...args], { env: { LANG: 'zh_CN.GBK' }, encoding: 'latin1' });
  expect(print('--large')).toEqual(print());
});

test("a text file's notes are printed below the poem, and a JSON file's are not", () => {
  const text = fileOf(
    '《春晓》 - 孟浩然\n春眠不觉晓，处处闻啼鸟。\n翻译：春天睡醒。\n\n《相思》 - 王维\n红豆生南国，春来发几枝。\n',
  );
  expect(run([text]).stdout).toMatch(/闻啼鸟。\n\n +翻译：春天睡醒。\n/);
  expect(run([fileOf(JSON.stringify(json(text)), 'poems.json')]).stdout).not.toContain('翻译');
});

test.each(PAINTERS)(
  'the %s painter draws large characters as --print has them',
  async (painter) => {
    const strokes = (lines) =>
      lines.filter((line) => /[▀▄█]/.test(line)).map((line) => line.trim());
    const printed = run(['--print', '--large', FIRST_POEM], { env: { COLUMNS: '140' } }).stdout;
    const program = new Program(['--large', '--backdrop=none', '--renderer', painter, FIRST_POEM], {
      cols: 140,
      rows: 44,
    });
    await expect.poll(() => strokes(program.screen.lines())).toEqual(strokes(printed.split('\n')));
    program.type('q');
    await program.expectRestored(0);
  },
);
