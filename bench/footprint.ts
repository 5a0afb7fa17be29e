import { setTimeout as sleep } from 'node:timers/promises';
import { heading, row, verdict } from './report';
import { scratchFile } from './scratch';
import { type Command, median, type Setup, steadyState, tmatrix, withSubject } from './subject';

const STARTS = 41;
const POEM = tmatrix('-t', 'poetry/tang_poem_001.txt');

/** Prints a byte in the least way possible, and waits. */
const bareNode = (): Command => [
  process.execPath,
  scratchFile('bare.js', "require('node:fs').writeSync(1, 'x'); setInterval(() => {}, 1e6);"),
];

export async function start(): Promise<void> {
  heading(`Time to the first frame, median of ${STARTS}`);
  const runs = [
    { label: 'bare Node', command: bareNode(), sign: /x/ },
    { label: 'rain', command: tmatrix(), sign: /\[2J/ },
    { label: 'poem', command: POEM, sign: /故鄉/ },
  ].map((run) => ({ ...run, times: [] as number[] }));
  // A first run fills the compile cache.
  for (const run of runs) await withSubject(run, () => sleep(500));
  for (let round = 0; round < STARTS; round++) {
    for (const run of runs) run.times.push(await withSubject(run, (_, time) => time));
  }
  for (const { label, times } of runs) row(label, `${median(times).toFixed(0)} ms`);
  const [bare, rain, poem] = runs.map(({ times }) => median(times));
  verdict('rain to bare Node', rain / bare, 1.5, 1.3);
  verdict('poem to bare Node', poem / bare, 1.65, 1.3);
}

export async function memory(): Promise<void> {
  heading('Resident memory at 200x50');
  const bare = await steadyState(bareNode());
  row('bare Node', `${bare.memoryMb.toFixed(1)} MB`);
  for (const [label, command] of Object.entries({ rain: tmatrix(), poem: POEM })) {
    const { memoryMb } = await steadyState(command, [200, 50]);
    row(label, `${memoryMb.toFixed(1)} MB`);
    verdict(`${label} to bare Node`, memoryMb / bare.memoryMb, 1.4, 1.2);
  }
}

export async function judgeAtRest(label: string, setup: Setup, keys = ''): Promise<void> {
  const { kB, wakeUps } = await withSubject(setup, async (subject) => {
    for (const key of keys) {
      subject.pty.write(key);
      await sleep(500);
    }
    // V8 tidies its heap once, some seconds after the start.
    await sleep(12_000);
    return subject.measure(5);
  });
  verdict(`${label}: bytes a second`, kB * 1000, 0);
  verdict(`${label}: wake-ups a second`, wakeUps, 0);
}

export async function idle(): Promise<void> {
  heading('At rest');
  await Promise.all([
    judgeAtRest('a still poem', { command: POEM }),
    judgeAtRest('paused rain', { command: tmatrix() }, 'p'),
  ]);
}

export async function stall(): Promise<void> {
  heading('A terminal that has stopped reading, with -r at 200x50');
  await withSubject({ command: tmatrix('-r'), size: [200, 50] }, async (subject) => {
    subject.pty.pause();
    // Each collection takes off about a megabyte, so the lowest points are compared.
    const lowestMb = async (): Promise<number> => {
      const samples = [];
      for (let second = 0; second < 25; second++) samples.push((await subject.measure(1)).memoryMb);
      return Math.min(...samples);
    };
    await sleep(10_000);
    const [early, late] = [await lowestMb(), await lowestMb()];
    row('CPU', `${(await subject.measure(5)).cpu.toFixed(2)}%`);
    subject.pty.resume();
    verdict('growth of resident MB in 25 s', late - early, 1);
  });
}
