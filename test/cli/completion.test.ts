import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { fileOf, folderOf } from '../support/files';
import { isInstalled, run } from '../support/program';
import { Pty } from '../support/pty';

const CASES = [
  ['--vert', '--vertical'],
  ['-C mag', '-C magenta'],
  ['--backdrop=fro', '--backdrop=frozen'],
  ['--charset gre', '--charset greek'],
  ['-t so', '-t sonnet.txt'],
  ['--file so', '--file sonnet.txt'],
  ['-b so', '-b sonnet.txt'],
];
const scriptFor = (shell) => fileOf(run(['--completion', shell]).stdout, 'completion');
const folder = () => folderOf({ 'sonnet.txt': '' });

describe.each([
  ['bash', ['--norc', '--noprofile', '-i'], ''],
  ['zsh', ['-f', '-i'], 'autoload -U compinit; compinit -uD;'],
])('%s', (shell, flags, setUp) => {
  test.runIf(isInstalled(shell))(
    'completes options, values and files, with no Node to start',
    async () => {
      const terminal = new Pty([shell, ...flags], {
        cwd: folder(),
        env: { HISTFILE: '' },
        cols: 200,
      });
      terminal.type(`${setUp} source ${scriptFor(shell)}; PATH=; PS1='ready> '; echo $((6 * 7))\r`);
      await terminal.shows(/^42\n.*ready>/m);
      for (const [typed, completed] of CASES) {
        terminal.type(`\x15tmatrix ${typed}\t`);
        await terminal.shows(`ready> tmatrix ${completed}`);
      }
    },
  );
});

test.runIf(isInstalled('fish')).each(CASES)('fish completes %s', (typed, completed) => {
  const command = `source ${scriptFor('fish')}; complete -C 'tmatrix ${typed}'`;
  const { stdout } = spawnSync('fish', ['--no-config', '-c', command], {
    cwd: folder(),
    encoding: 'utf8',
  });
  expect(stdout.split(/\s/)[0]).toBe(completed.split(' ').at(-1));
});
