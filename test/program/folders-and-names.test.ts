import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fileOf, folderOf, QUIET_NIGHT, SPRING_DAWN, STORK_TOWER } from '../support/files';
import { commandLine, environment, IS_LINUX, run } from '../support/program';
import { Program, sleep } from '../support/pty';

const titlesIn = (text) => text.match(/靜夜思|春曉|登鸛雀樓/g);

test('a folder gives each file once, and passes over what is no poem in silence', () => {
  const folder = folderOf({
    tang: QUIET_NIGHT,
    'tang.dat': Buffer.from(`00000002${'00'.repeat(28)}`, 'hex'),
    'verse.dat': SPRING_DAWN,
    'README.md': STORK_TOWER,
    LICENSE: STORK_TOWER,
    'more/tower': STORK_TOWER,
  });
  symlinkSync('tang', `${folder}/tang.u8`);
  symlinkSync('more', `${folder}/less`);
  linkSync(`${folder}/tang`, `${folder}/twin`);
  const { status, stdout, stderr } = run([folder]);
  expect([status, titlesIn(stdout), stderr]).toEqual([0, ['靜夜思', '春曉'], '']);
  expect(titlesIn(run([`${folder}/README.md`]).stdout)).toEqual(['登鸛雀樓']);
});

test('a backspace takes back the character before it', () => {
  const path = fileOf('\bthis ___\b\b\band _\bt_\bh_\ba_\bt, b\bbold 月\b\b月\n');
  expect(run([path]).stdout.trim()).toBe('this and that, bold 月');
});

describe.runIf(IS_LINUX)('bytes that are not UTF-8', () => {
  /** 春晓 in GBK. */
  const NAME = '"$(printf "\\264\\272\\317\\376")"';
  function inShell(words, env = {}) {
    const cwd = folderOf({ poem: SPRING_DAWN });
    const script = `mv poem ${NAME}; ${commandLine()} ${words}`;
    return spawnSync('sh', ['-c', script], { cwd, env: environment(env) }).stdout;
  }

  test.each(['.', NAME])('name a file that is found as %s', (source) => {
    expect(inShell(`--check ${source}`).toString()).toMatch(/\\xb4\\xba\\xcf\\xfe: UTF-8, 1 poem/);
  });

  test('are read by the locale, in a name and in --find', () => {
    const stdout = inShell(`--find ${NAME} ${NAME}`, { LANG: 'zh_CN.GBK' });
    expect(new TextDecoder('gbk').decode(stdout)).toContain('春眠不覺曉');
  });
});

describe('reloading goes on', () => {
  test('after the folder is replaced', async () => {
    const root = folderOf({ 'a/b/poem': QUIET_NIGHT });
    const program = new Program([`${root}/a/b/poem`]);
    await program.shows('靜夜思');
    await sleep(400);
    rmSync(`${root}/a`, { recursive: true });
    await sleep(300);
    mkdirSync(`${root}/a/b`, { recursive: true });
    for (const poem of [SPRING_DAWN, STORK_TOWER]) {
      writeFileSync(`${root}/a/b/poem`, poem);
      await program.shows(poem.split('\n')[0]);
    }
  });

  test('after a link is replaced', async () => {
    const root = folderOf({ 'real/poem': QUIET_NIGHT, new: STORK_TOWER });
    symlinkSync('real/poem', `${root}/link`);
    const program = new Program([`${root}/link`]);
    await program.shows('靜夜思');
    writeFileSync(`${root}/real/poem`, SPRING_DAWN);
    await program.shows('春曉');
    renameSync(`${root}/new`, `${root}/link`);
    await program.shows('登鸛雀樓');
    writeFileSync(`${root}/link`, QUIET_NIGHT);
    await program.shows('靜夜思');
  });
});
