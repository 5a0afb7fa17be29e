import { setTimeout as sleep } from 'node:timers/promises';
import { judgeAtRest } from './footprint';
import { againstCmatrix } from './rain';
import { heading, row, verdict } from './report';
import { median, type Setup, tmatrix, withSubject } from './subject';

const STARTS = 7;
const LATER_POEMS = 15;
const PIXELS = /[▀-▟⠁-⣿]/;

export async function large(): Promise<void> {
  heading('Large characters at 200x50');
  const command = tmatrix('-t', '--large', '--seed=1');
  const setup: Setup = { command, size: [200, 50], sign: PIXELS };
  const starts: number[] = [];
  while (starts.length < STARTS) starts.push(await withSubject(setup, (_, ms) => ms));
  verdict(`first poem, median ms of ${STARTS}`, median(starts), 400);
  await withSubject(setup, async (subject) => {
    const times: number[] = [];
    while (times.length < LATER_POEMS) {
      await sleep(300);
      // Any frame will do, because a poem too long for large characters comes in small ones.
      times.push(await subject.timeUntil(/\x1b/, 'n'));
    }
    row('a later poem, median', `${median(times).toFixed(0)} ms`);
    verdict('the slowest later poem, ms', Math.max(...times), 50);
  });
  const still = tmatrix('-t', 'poetry/tang_poem_001.txt', '--large');
  await judgeAtRest('a still one', { ...setup, command: still });
}

export async function invaders(): Promise<void> {
  heading('Invaders playing itself at 200x50');
  const [ours, theirs] = await againstCmatrix(['-s', '--invaders'], [], [200, 50]);
  verdict('frames a second short of 25', Math.max(0, 25 - ours.fps), 0.5);
  if (theirs) verdict('CPU to cmatrix', ours.cpu / theirs.cpu, 1);
  await judgeAtRest('paused', { command: tmatrix('--invaders'), size: [200, 50] }, ' p');
}
