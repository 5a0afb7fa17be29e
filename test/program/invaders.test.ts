import { expect, test } from 'vitest';
import { commandLine, PAINTERS, run } from '../support/program';
import { interactiveShell, KEYS, Program } from '../support/pty';

test.each(PAINTERS)('a game is played and left, with the %s painter', async (painter) => {
  const program = new Program(['--invaders', '--seed=1', '--renderer', painter]);
  await program.shows('Press Space to play');
  program.type('s');
  await program.hides('Press Space');
  await expect
    .poll(() => {
      program.type(' ');
      return program.screen.text();
    })
    .toMatch(/SCORE [1-9]/);
  program.type('p');
  await program.shows('PAUSED');
  await program.settles();
  program.type('q');
  await program.expectRestored(0);
});

test('after Ctrl-Z and fg it is paused', async () => {
  const shell = await interactiveShell();
  shell.type(`${commandLine(['--invaders'])}\r`);
  await shell.shows('Press Space to play');
  shell.type(' ');
  await shell.hides('Press Space');
  shell.type(KEYS.ctrlZ);
  await shell.shows('Stopped');
  shell.type('fg\r');
  await shell.shows('PAUSED');
  shell.type('q');
  await shell.hides('SCORE');
});

test('a locale without blocks gets ASCII sprites', async () => {
  const program = new Program(['--invaders', '-s'], { env: { LANG: 'en_US.ISO-8859-1' } });
  await program.shows('[O===O]');
  expect(program.bytes.every((byte) => byte < 0x80)).toBe(true);
});

test('it refuses a pipe', () => {
  expect(run(['--invaders'])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'tmatrix: the game needs a terminal, and standard output is not one\n',
  });
});
