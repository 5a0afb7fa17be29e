import { setTimeout as sleep } from 'node:timers/promises';
import { heading, row, verdict } from './report.mjs';
import { median, steadyState, tmatrix, withSubject } from './subject.mjs';

const STARTS = 41;
const BARE_NODE = [process.execPath, 'bench/bare-node.js'];
const POEM = tmatrix('-t', 'poetry/tang_poem_001.txt');

export async function start() {
  heading(`Time to the first frame, median of ${STARTS}`);
  const runs = [
    {
      label: 'bare Node, process.stdout.write',
      command: [...BARE_NODE, 'stream'],
      sign: /x/,
      times: [],
    },
    { label: 'bare Node, fs.writeSync', command: BARE_NODE, sign: /x/, times: [] },
    { label: 'rain', command: tmatrix(), sign: /\[2J/, times: [] },
    { label: 'poem', command: POEM, sign: /故鄉/, times: [] },
  ];
  for (let round = 0; round < STARTS; round++) {
    for (const run of runs) run.times.push(await withSubject(run, (_, time) => time));
  }
  for (const { label, times } of runs) row(label, `${median(times).toFixed(0)} ms`);
  const [usual, barest] = runs.map(({ times }) => median(times));
  for (const { label, times } of runs.slice(2)) {
    verdict(`${label} to process.stdout.write`, median(times) / usual, 1.75, 1.3);
    row(`${label} to fs.writeSync`, (median(times) / barest).toFixed(2));
  }
}

export async function memory() {
  heading('Resident memory at 200x50');
  const bare = await steadyState(BARE_NODE);
  row('bare Node', `${bare.memoryMb.toFixed(1)} MB`);
  for (const [label, command] of Object.entries({ rain: tmatrix(), poem: POEM })) {
    const { memoryMb } = await steadyState(command, [200, 50]);
    row(label, `${memoryMb.toFixed(1)} MB`);
    verdict(`${label} to bare Node`, memoryMb / bare.memoryMb, 1.4, 1.2);
  }
}

export async function idle() {
  heading('At rest');
  for (const [label, command, keys] of [
    ['a still poem', POEM, ''],
    ['paused rain', tmatrix(), 'p'],
  ]) {
    const { kB, wakeUps } = await withSubject({ command }, async (subject) => {
      subject.pty.write(keys);
      // V8 tidies its heap once, some seconds after the start.
      await sleep(12_000);
      return subject.measure(5);
    });
    verdict(`${label}: bytes a second`, kB * 1000, 0);
    verdict(`${label}: wake-ups a second`, wakeUps, 0);
  }
}

export async function stall() {
  heading('A terminal that has stopped reading, with -r at 200x50');
  await withSubject({ command: tmatrix('-r'), size: [200, 50] }, async (subject) => {
    subject.pty.pause();
    const early = await subject.measure(10);
    const late = await subject.measure(20);
    subject.pty.resume();
    row('CPU', `${late.cpu.toFixed(2)}%`);
    verdict('growth of resident MB in 20 s', late.memoryMb - early.memoryMb, 1);
  });
}
