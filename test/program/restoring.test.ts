import { describe, expect, test } from 'vitest';
import { fileOf } from '../support/files';
import {
  commandLine,
  FIRST_POEM,
  isInstalled,
  PAINTERS,
  preloading,
  withoutKoffi,
} from '../support/program';
import { interactiveShell, KEYS, Program } from '../support/pty';

const VIEWS = {
  rain: [['-B', '--background=blue'], /[!-z] [!-z]/],
  poem: [['-t', FIRST_POEM], '靜夜思'],
  menu: [['--options'], /\d+ poems/],
  statistics: [['--stats'], 'Painter'],
};
const CRASH_ON_SIGUSR2 = "process.on('SIGUSR2', () => { throw new Error('out of ink'); });";

const WAYS_OUT = {
  q: [(program) => program.type('q'), 0],
  'Ctrl-C': [(program) => program.type(KEYS.ctrlC), 0],
  SIGINT: [(program) => program.signal('SIGINT'), 0],
  SIGQUIT: [(program) => program.signal('SIGQUIT'), 0],
  SIGTERM: [(program) => program.signal('SIGTERM'), 143],
  SIGHUP: [(program) => program.signal('SIGHUP'), 129],
  'an uncaught error': [
    (program) => program.signal('SIGUSR2'),
    1,
    'tmatrix: unexpected error: Error: out of ink',
  ],
};

describe.each(PAINTERS)('with the %s painter', (painter) => {
  describe.each(Object.entries(VIEWS))('in the %s', (_, [args, sign]) => {
    test.each(Object.entries(WAYS_OUT))(
      '%s leaves the terminal as it was',
      async (_, [end, ...outcome]) => {
        const env = preloading(CRASH_ON_SIGUSR2);
        const program = new Program(['--renderer', painter, ...args], { env });
        await program.rains(10);
        await program.shows(sign);
        end(program);
        await program.expectRestored(...outcome);
      },
    );
  });

  test.runIf(isInstalled('bash'))(
    'Ctrl-Z gives the shell back, and fg resumes at the new size',
    async () => {
      const shell = await interactiveShell();
      shell.type(`${commandLine(['--renderer', painter, '-t', FIRST_POEM])}\r`);
      await shell.shows('靜夜思');
      shell.type(KEYS.ctrlZ);
      await shell.shows(/Stopped[^]*prompt>/);
      expect([shell.screen.isAlternate, shell.screen.isCursorHidden]).toEqual([false, false]);
      shell.resize(40, 15);
      shell.type('fg\r');
      await expect.poll(() => shell.screen.find('靜夜思')).toMatchObject({ x: 17, y: 4 });
      shell.type('q');
      await shell.hides('靜夜思');
      shell.type('echo "status $?"\r');
      await shell.shows('status 0');
    },
  );
});

test.each(Object.entries(WAYS_OUT).slice(0, -1))(
  'without koffi, %s leaves the terminal as it was',
  async (_, [end, ...outcome]) => {
    const program = new Program([], { env: withoutKoffi() });
    await program.rains();
    end(program);
    await program.expectRestored(...outcome);
  },
);

test("a user's own tty settings come back", async () => {
  const program = new Program([], {
    before: 'stty -ixon erase ^H; own=$(stty -g);',
    after: '; test "$own" = "$(stty -g)"',
  });
  await program.rains();
  program.type('q');
  expect(await program.exitStatus()).toBe(0);
});

test('a warning can be read once the screen is restored', async () => {
  const path = fileOf(
    Buffer.concat([Buffer.from('床前明月光，疑是'), Buffer.of(0xff), Buffer.from('地上霜。')]),
  );
  const program = new Program(['-t', path], { cols: 160 });
  await program.shows('疑是\ufffd地上霜');
  program.type('q');
  await program.expectRestored(0, expect.stringContaining(`${path}: damaged UTF-8`));
});

test('a missing file is reported before the screen is touched', async () => {
  const program = new Program(['-t', 'nowhere.txt']);
  await program.expectRestored(1, 'tmatrix: nowhere.txt: no such file or directory');
  expect(program.bytes.includes('\x1b')).toBe(false);
});
