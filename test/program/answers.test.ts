import { describe, expect, test } from 'vitest';
import { commandLine, FIRST_POEM, isInstalled, withoutKoffi } from '../support/program';
import { interactiveShell, KEYS, Program, sleep } from '../support/pty';

const QUERY = '\x1b]11;?';
const ANSWER = ['\x1b', ']11;rgb:ff', 'ff/ffff/ffff\x1b', '\\\x1b[?6', '2;22c'];
const isAsked = (terminal) => expect.poll(() => terminal.bytes.includes(QUERY)).toBe(true);

async function answerSlowly(terminal) {
  for (const piece of ANSWER) {
    await sleep(120);
    terminal.type(piece);
  }
}

describe.runIf(isInstalled('bash')).each([
  ['koffi', () => ({})],
  ['no koffi', withoutKoffi],
])('with %s, a slow answer', (_, env) => {
  test.each([
    ['q', [], 'q'],
    ['Ctrl-Z', [], KEYS.ctrlZ],
    ['--timeout', ['--timeout=0.05'], ''],
  ])('does not reach the shell after %s', async (_, args, key) => {
    const shell = await interactiveShell({ answers: false, env: { ...env(), SSH_TTY: 'slow' } });
    shell.type(`${commandLine(args)}\r`);
    await isAsked(shell);
    shell.type(key);
    await answerSlowly(shell);
    await shell.shows(/\nprompt>/);
    shell.type('echo "sum $((2 + 3))"; kill -9 %1\r');
    await shell.shows('\nsum 5\n');
  });
});

test('an answer in pieces is no key', async () => {
  const program = new Program([], { answers: false, env: { SSH_TTY: 'slow' } });
  await isAsked(program);
  await answerSlowly(program);
  program.type('?');
  await program.shows('set the delay');
  program.signal('SIGTERM');
  await program.expectRestored(143);
});

test('the backdrop fades toward a background that is answered or declared', async () => {
  const show = (options) => new Program(['-t', FIRST_POEM, '-C', '#00cc00'], options);
  const env = { COLORTERM: 'truecolor' };
  const isPale = ({ color }) => /^#([89a-f].){3}$/.test(color);
  const hasPaleRain = ({ screen }) => {
    const rain = screen.lit().filter(({ text, color }) => text < '~' && color !== 'default');
    return rain.length > 40 && rain.filter(isPale).length > rain.length / 2;
  };
  const [declared, asked] = [
    show({ env: { ...env, COLORFGBG: '0;15' } }),
    show({ env, answers: false }),
  ];
  await asked.rains(100);
  expect(hasPaleRain(asked)).toBe(false);
  asked.type(ANSWER.join(''));
  await expect.poll(() => [declared, asked].map(hasPaleRain)).toEqual([true, true]);
});

test('a terminal that never answers still lets Esc end it', async () => {
  const program = new Program([], { answers: false });
  await isAsked(program);
  program.type(KEYS.escape);
  await program.expectRestored(0);
});

test.each([
  [['--background=blue'], {}],
  [[], { TERM: 'linux' }],
  [[], { TERM: 'vt100' }],
  [[], { TERM: 'screen', STY: '1.a', WINDOW: '0' }],
])('%j with %j asks nothing', async (args, env) => {
  const program = new Program([...args, '--timeout=0.1'], { env });
  expect(await program.exitStatus()).toBe(0);
  expect(program.bytes.includes(QUERY)).toBe(false);
});

test('a paste is no keys', async () => {
  const program = new Program([]);
  await program.rains(10);
  expect(program.screen.xterm.modes.bracketedPasteMode).toBe(true);
  program.type('\x1b[200~Lock q');
  await sleep(200);
  program.type('uit\r\x1b[201~?');
  await program.shows('set the delay');
  expect(program.screen.text()).not.toContain('locked');
  program.type('?q');
  await program.expectRestored(0);
});
