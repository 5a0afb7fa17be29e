import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { scratch } from './scratch';

const isInstalled = (program: string): boolean =>
  spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0;

/** Says how to get what is missing. Each program is given with its Debian package. */
export function hasPrograms(packages: Record<string, string>): boolean {
  const missing = Object.keys(packages).filter((program) => !isInstalled(program));
  const hint = missing.map((program) => packages[program]).join(' ');
  if (hint) console.log(`  Skipped. To measure it: apt-get install ${hint}`);
  return !hint;
}

/** Nothing of the developer's own settings reaches what is measured. */
export const environment = (): Record<string, string> => ({
  PATH: process.env.PATH ?? '',
  HOME: scratch(),
  TERM: 'xterm-256color',
  LC_ALL: 'C.UTF-8',
});

/** The scheduler's count, for all the threads of a process. */
export function cpuNanoseconds(pid: number): number {
  const tasks = `/proc/${pid}/task`;
  const onCpu = (task: string): number => {
    try {
      return parseInt(readFileSync(`${tasks}/${task}/schedstat`, 'utf8'));
    } catch {
      // The thread has just ended.
      return 0;
    }
  };
  return readdirSync(tasks).reduce((sum, task) => sum + onCpu(task), 0);
}
