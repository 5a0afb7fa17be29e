import { spawnSync } from 'node:child_process';
import { heading, row, verdict } from './report.mjs';
import { median, steadyState, tmatrix } from './subject.mjs';

const ROUNDS = 3;
/** Each limit is followed by its aim. */
const CONTESTS = [
  { size: [80, 24], flags: [], cpu: [1, 0.7], kB: [0.5, 0.35] },
  { size: [200, 50], flags: [], cpu: [0.5, 0.3], kB: [0.5, 0.35] },
  { size: [400, 100], flags: [], cpu: [0.33, 0.15], kB: [0.6, 0.35] },
  { size: [200, 50], flags: ['-r'], cpu: [1, 0.5] },
];

function show(label, { cpu, kB, fps, memoryMb }) {
  row(
    label,
    `${cpu.toFixed(2)}% CPU`,
    `${kB.toFixed(1)} kB/s`,
    `${fps.toFixed(1)} fps`,
    `${memoryMb.toFixed(1)} MB`,
  );
}

/** The programs take turns, so that a slow spell of the machine falls on both. */
async function mediansOf(commands, size) {
  const runs = commands.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, command] of commands.entries()) runs[at].push(await steadyState(command, size));
  }
  return runs.map((results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((name) => [name, median(results.map((result) => result[name]))]),
    ),
  );
}

export async function rain() {
  const hasCmatrix = !spawnSync('cmatrix', ['-V']).error;
  if (!hasCmatrix) {
    console.log('With no cmatrix there are no ratios. To get it: apt-get install cmatrix');
  }
  for (const { size, flags, cpu, kB } of CONTESTS) {
    heading(['Rain at', size.join('x'), ...flags].join(' '));
    const commands = [tmatrix(...flags), ...(hasCmatrix ? [['cmatrix', ...flags]] : [])];
    const [ours, theirs] = await mediansOf(commands, size);
    show('tmatrix', ours);
    if (!theirs) continue;
    show('cmatrix', theirs);
    verdict('CPU to cmatrix', ours.cpu / theirs.cpu, ...cpu);
    if (kB) verdict('bytes to cmatrix', ours.kB / theirs.kB, ...kB);
  }
}

export async function looks() {
  for (const { size } of CONTESTS.slice(0, 3)) {
    heading(`Other looks at ${size.join('x')}`);
    show('--film, 24-bit', await steadyState(tmatrix('--film'), size, { COLORTERM: 'truecolor' }));
    show('--water -M', await steadyState(tmatrix('--water', '-M', 'wake up'), size));
    show('--renderer ncurses', await steadyState(tmatrix('--renderer', 'ncurses'), size));
  }
}
