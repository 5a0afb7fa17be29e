import { spawnSync } from 'node:child_process';
import { heading, row, verdict } from './report';
import { type Command, median, type Rates, type Size, steadyState, tmatrix } from './subject';

type Target = [limit: number, aim?: number];

const ROUNDS = 3;
const CONTESTS: { size: Size; flags: string[]; cpu: Target; kB?: Target }[] = [
  { size: [80, 24], flags: [], cpu: [1, 0.7], kB: [0.5, 0.35] },
  { size: [200, 50], flags: [], cpu: [0.5, 0.3], kB: [0.5, 0.35] },
  { size: [400, 100], flags: [], cpu: [0.33, 0.15], kB: [0.6, 0.35] },
  { size: [200, 50], flags: ['-r'], cpu: [1, 0.5] },
];

function show(label: string, { cpu, kB, fps, memoryMb }: Rates): void {
  row(
    label,
    `${cpu.toFixed(2)}% CPU`,
    `${kB.toFixed(1)} kB/s`,
    `${fps.toFixed(1)} fps`,
    `${memoryMb.toFixed(1)} MB`,
  );
}

/** The programs take turns, so that a slow spell of the machine falls on both. */
async function mediansOf(commands: Command[], size: Size): Promise<Rates[]> {
  const runs = commands.map((): Rates[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, command] of commands.entries()) runs[at].push(await steadyState(command, size));
  }
  return runs.map((results) => {
    const of = (name: keyof Rates): number => median(results.map((result) => result[name]));
    return {
      cpu: of('cpu'),
      kB: of('kB'),
      fps: of('fps'),
      wakeUps: of('wakeUps'),
      memoryMb: of('memoryMb'),
    };
  });
}

export async function rain(): Promise<void> {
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

export async function looks(): Promise<void> {
  for (const { size } of CONTESTS.slice(0, 3)) {
    heading(`Other looks at ${size.join('x')}`);
    show('--film, 24-bit', await steadyState(tmatrix('--film'), size, { COLORTERM: 'truecolor' }));
    show('--water -M', await steadyState(tmatrix('--water', '-M', 'wake up'), size));
    show('--renderer ncurses', await steadyState(tmatrix('--renderer', 'ncurses'), size));
  }
}
