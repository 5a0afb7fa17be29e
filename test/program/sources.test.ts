import iconv from 'iconv-lite';
import { renameSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  fileOf,
  folderOf,
  QUIET_NIGHT,
  SPRING_DAWN,
  STORK_TOWER,
  THREE_POEMS,
} from '../support/files';
import { FIRST_POEM, run } from '../support/program';
import { KEYS, Program } from '../support/pty';

const titlesIn = (text) => text.match(/靜夜思|春曉|登鸛雀樓/g);

describe('printing', () => {
  test('gives plain centred text, also by itself when the output is no terminal', () => {
    const stdout = [
      '       靜夜思',
      '        李白',
      '',
      '    床前明月光，',
      '    疑是地上霜。',
      '    舉頭望山月，',
      '    低頭思故鄉。',
      '',
    ].join('\n');
    const env = { COLUMNS: '20' };
    expect(run(['--print', '-t', FIRST_POEM], { env })).toEqual({ status: 0, stdout, stderr: '' });
    expect(run(['-t', FIRST_POEM], { env }).stdout).toBe(stdout);
  });

  test('centres in the width of the terminal', async () => {
    const program = new Program(['--print', FIRST_POEM], { cols: 40 });
    expect(await program.exitStatus()).toBe(0);
    expect(program.screen.find('靜夜思')).toMatchObject({ x: 17 });
  });

  test('gives one poem with --random or a bare -t, and the same one for a seed', () => {
    expect(titlesIn(run(['--random', fileOf(THREE_POEMS)]).stdout)).toHaveLength(1);
    const [first, again, other] = [1, 1, 2].map((seed) => run(['-t', `--seed=${seed}`]).stdout);
    expect(first).not.toContain('\n\n\n');
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test('ends quietly when its reader goes', async () => {
    const program = new Program([fileOf('moon\n%\n'.repeat(50_000))], { after: '| head -n 1' });
    await program.expectRestored(0, `${' '.repeat(38)}moon`);
  });
});

describe('sources', () => {
  test.each([['-t'], ['-t', '-f'], ['--'], []].map((flags) => [flags]))(
    'operands after %j are poems',
    (flags) => {
      const paths = [SPRING_DAWN, QUIET_NIGHT].map((poem) => fileOf(poem));
      expect(titlesIn(run([...flags, ...paths]).stdout)).toEqual(['春曉', '靜夜思']);
    },
  );

  test('a bundled poem is found from anywhere, unless a file here has its name', () => {
    expect(titlesIn(run(['-t', FIRST_POEM], { cwd: folderOf() }).stdout)).toEqual(['靜夜思']);
    const cwd = folderOf({ [FIRST_POEM]: SPRING_DAWN });
    expect(titlesIn(run(['-t', FIRST_POEM], { cwd }).stdout)).toEqual(['春曉']);
  });

  test('a directory goes in natural order, and what is no poem is skipped with a warning', () => {
    const folder = folderOf({
      '10.txt': STORK_TOWER,
      '9.txt': SPRING_DAWN,
      '1.txt': QUIET_NIGHT,
      '5.bin': Buffer.alloc(99),
    });
    const { status, stdout, stderr } = run([folder]);
    expect([status, titlesIn(stdout)]).toEqual([0, ['靜夜思', '春曉', '登鸛雀樓']]);
    expect(stderr).toBe(`tmatrix: ${folder}/5.bin: a binary file, not text; skipped\n`);
  });

  test('a directory is read only as far as it is shown', async () => {
    const program = new Program([folderOf({ a: QUIET_NIGHT, b: '' })]);
    await program.shows('靜夜思');
    program.type('q');
    await program.expectRestored(0);
  });

  test.each(['-', '/dev/stdin'])(
    '%s takes poems from a pipe, and keys from the terminal',
    async (source) => {
      const program = new Program(['-t', source], { before: `cat ${fileOf(THREE_POEMS)} |` });
      await program.shows('靜夜思');
      program.type(KEYS.right);
      await program.shows('春曉');
      program.type('q');
      await program.expectRestored(0);
    },
  );

  test.each([
    ['it is empty', ''],
    ['there is no poem in it', ' \n%\n\n'],
    [
      'a binary file, not text',
      Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01\0\0\0'),
    ],
  ])('a file is refused by name when %s', (reason, content) => {
    const path = fileOf(content);
    expect(run([path])).toEqual({ status: 1, stdout: '', stderr: `tmatrix: ${path}: ${reason}\n` });
  });

  test('a poem reloads when it is saved in place, and when it is renamed over', async () => {
    const path = fileOf(QUIET_NIGHT);
    const program = new Program([path]);
    await program.shows('靜夜思');
    writeFileSync(path, SPRING_DAWN);
    await program.shows('春曉');
    for (const poem of [STORK_TOWER, QUIET_NIGHT]) {
      writeFileSync(`${path}.new`, poem);
      renameSync(`${path}.new`, path);
      await program.shows(poem.split('\n')[0]);
    }
  });
});

describe('--find and --simplified', () => {
  test('either script finds the other', () => {
    expect(run(['-t', '--find', '静夜思']).stdout).toContain('舉頭望山月');
    expect(run(['--find', '靜夜思', fileOf('静夜思\n李白\n\n举头望山月，\n')]).stdout).toContain(
      '举头',
    );
  });

  test('nothing found exits 1', () => {
    const stderr = "tmatrix: no poem matches 'Keats'\n";
    expect(run(['-t', '--find', 'Keats'])).toEqual({ status: 1, stdout: '', stderr });
  });

  test('--simplified converts the whole poem', () => {
    expect(run(['--simplified', FIRST_POEM]).stdout).toMatch(/静夜思[^]*举头望山月/);
  });
});

describe('--check', () => {
  test('gives the encoding and the number of poems', () => {
    const path = fileOf(iconv.encode(THREE_POEMS, 'big5'));
    expect(run(['--check', path])).toEqual({
      status: 0,
      stdout: `${path}: Big5, 3 poems (fortune)\n`,
      stderr: '',
    });
  });

  test('goes through every file, and exits 1 for a problem', () => {
    const cut = iconv.encode(QUIET_NIGHT, 'utf16le', { addBOM: true }).subarray(0, -3);
    const { status, stdout } = run(['--check', 'a', 'b', 'c'], {
      cwd: folderOf({ a: cut, c: SPRING_DAWN }),
    });
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      'a: UTF-16LE, 1 poem',
      'a: damaged UTF-16LE: what cannot be read shows as U+FFFD',
      'b: no such file or directory',
      'c: UTF-8, 1 poem',
      '',
    ]);
  });
});
