import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fileOf, QUIET_NIGHT } from '../support/files';
import { commandLine, IS_LINUX, isInstalled, run, HAS_NCURSES } from '../support/program';
import { interactiveShell, KEYS, Program, Pty, sleep } from '../support/pty';

test.each([
  [1, 1],
  [2, 1],
  [80, 3],
])('it starts and ends in a window of %ix%i', async (cols, rows) => {
  const program = new Program(['-M', '月 moon', '--water', '--stats'], { cols, rows });
  await expect.poll(() => program.screen.isAlternate).toBe(true);
  program.type('?');
  await sleep(200);
  program.type('tq');
  expect(await program.exitStatus()).toBe(0);
});

test.each(['-c', '-bc'])('%s shows only katakana, in straight columns', async (flags) => {
  const program = new Program([flags]);
  await program.rains(200);
  const strays = program.screen
    .lit()
    .filter(({ x, text }) => x % 2 || !/^[\uff66-\uff9d]$/.test(text));
  expect(strays).toEqual([]);
});

test('a Chinese message is centred', async () => {
  const program = new Program(['-M', '床前明月光，疑是地上霜。']);
  await expect
    .poll(() => program.screen.find('床前明月光，疑是地上霜。'))
    .toMatchObject({ x: 28, y: 11 });
});

test.each([
  [['-C', 'purpel'], /'purpel'.*did you mean 'magenta'/],
  [['-C', 'gren'], /'gren'.*did you mean 'green'/],
  [['-u', 'fast'], /-u 'fast'.*such as -u 0/],
  [['-u', '-1'], /-u '-1'.*such as -u 0/],
  [['-Z'], /unknown option '-Z'; the short options are -ab/],
  [['-A'], /unknown option '-A'; did you mean '-a'/],
  [['-M'], /-M needs a value, as in -M hello/],
])('%j exits 2 with one line that names the mistake', (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^tmatrix: [^\n]+\n$/);
  expect(stderr).toMatch(message);
});

test.runIf(IS_LINUX && isInstalled('bash'))(
  'with -s, what was typed reaches the shell',
  async () => {
    const shell = await interactiveShell();
    shell.type(`${commandLine(['-s'])}\r`);
    await shell.rains();
    shell.type('git status');
    await shell.shows(/prompt> git status\n/);
    expect(shell.screen.isAlternate).toBe(false);
  },
);

test('Esc quits, and an arrow key does not', async () => {
  const program = new Program([]);
  await program.rains();
  program.type(`${KEYS.up}${KEYS.left}\x1bOA?`);
  await program.shows('set the delay');
  program.type('?');
  await program.hides('set the delay');
  program.type(KEYS.escape);
  await program.expectRestored(0);
});

test.each([
  ['-L', ['-L'], ''],
  ['Shift-L', [], 'L'],
])(
  'the lock of %s refuses every key, shows the way out, and ends on SIGTERM',
  async (_, args, key) => {
    const program = new Program(args);
    await program.rains();
    program.type(key);
    await program.shows('Computer locked.');
    for (const attempt of ['q', KEYS.ctrlC, KEYS.ctrlBackslash, KEYS.ctrlZ, KEYS.escape]) {
      program.type(attempt);
    }
    program.signal('SIGINT');
    await program.shows(`another terminal: kill ${program.pid}`);
    await sleep(300);
    program.type('?');
    await program.shows('set the delay');
    program.signal('SIGTERM');
    await program.expectRestored(143);
  },
);

test('--timeout ends it with status 0', async () => {
  await new Program(['--timeout', '0.3']).expectRestored(0);
});

test('the rain draws into a pipe, and ends quietly when its reader goes', async () => {
  const path = fileOf('');
  const program = new Program([], {
    before: '{',
    after: `; echo "status $?" >&2; } | head -c 900 >${path}`,
  });
  expect(await program.exitStatus()).toBe(0);
  expect(program.screen.text().trimEnd()).toBe('the shell was here\nstatus 0\n[exit 0]');
  expect(statSync(path).size).toBe(900);
  expect(program.note('modes-after')).toBe(program.note('modes-before'));
});

test('what a reader showed of the rain is undone', async () => {
  const program = new Program([], { after: '| dd bs=1 count=900 2>/dev/null' });
  await program.expectRestored(0);
});

describe('on another terminal', () => {
  async function otherTerminal() {
    const other = new Pty(['sh', '-c', 'tty; exec sleep 60'], { cols: 50, rows: 12 });
    await other.shows('/dev/');
    return [other, other.screen.lines()[0]];
  }

  test.each(['-t', '--tty'])(
    '%s DEVICE rains there, at its size, and takes its keys',
    async (flag) => {
      const [other, device] = await otherTerminal();
      const program = new Program([flag, device, '-M', 'there']);
      await expect.poll(() => other.screen.find('there')).toMatchObject({ x: 22, y: 5 });
      other.resize(30, 8);
      await expect.poll(() => other.screen.find('there')).toMatchObject({ x: 12, y: 3 });
      other.type('q');
      await program.expectRestored(0);
      await expect.poll(() => other.screen.text().trim()).toBe(device);
    },
  );
});

test('a regular file is never written to', () => {
  const path = fileOf(QUIET_NIGHT);
  expect(run(['--tty', path])).toEqual({
    status: 1,
    stdout: '',
    stderr: `tmatrix: ${path}: not a terminal\n`,
  });
  expect(run(['-t', path]).stdout).toContain('靜夜思');
  expect(readFileSync(path, 'utf8')).toBe(QUIET_NIGHT);
});

test('-l says what it needs off the Linux console', async () => {
  const program = new Program(['-l'], { cols: 160 });
  await program.expectRestored(
    1,
    expect.stringMatching(/needs the Linux console, setfont, and a console font/),
  );
});

test.runIf(HAS_NCURSES).each([undefined, 'dumb'])(
  '-f rains as on the Linux console when TERM is %s',
  (TERM) => {
    const { status, stdout } = run(['-f', '--timeout=0.2'], { env: { TERM } });
    expect(status).toBe(0);
    expect(stdout).toContain('\x1b[?25l\x1b[?1c');
  },
);
