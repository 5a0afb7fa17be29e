import { readdirSync } from 'node:fs';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Grid } from '../src/screen/grid';
import { DirectPainter } from '../src/terminal/paint/direct-painter';
import { heading, row, verdict } from './report';
import { type Size, tmatrix, withSubject } from './subject';

interface Simulated {
  readonly grid: Grid;
  press(key: string): void;
  resize(cols: number, rows: number): void;
  frames(count: number): Simulated;
}

type Sample = Record<string, number>;

const FRAMES = 1_000_000;
const SAMPLES = 10;
const ARGS = ['--options', '--film', '--reveal', '--water', '--duration=2', '--interlude=1'];
/** Through the menu, a poem and its rain, and back to the menu. */
const TOUR = 'j enter n v space s t + r @ - ctrl-f t left ctrl-f q r m q'.split(' ');
const KEY_BYTES: Record<string, string> = {
  enter: '\r',
  space: ' ',
  left: '\x1b[D',
  'ctrl-f': '\x06',
};
const SIZES: Size[] = [
  [80, 24],
  [1, 1],
  [200, 50],
  [40, 12],
  [120, 3],
  [133, 41],
  [20, 60],
];

const EVENTS_A_SIZE = 5;
/** Whole rounds, so that each sample finds the program in the same view at the same size. */
const EVENTS_A_SAMPLE = 2 * TOUR.length * SIZES.length * EVENTS_A_SIZE;

const descriptorsOf = (pid: number | 'self'): number => readdirSync(`/proc/${pid}/fd`).length;

/** The first part is for warming up. After it, the second half may not peak above the first. */
function judge(samples: Sample[], allowances: Sample): void {
  const steady = samples.slice(2);
  const halves = [steady.slice(0, steady.length / 2), steady.slice(steady.length / 2)];
  for (const [name, allowance] of Object.entries(allowances)) {
    console.log(`  ${name}: ${samples.map((sample) => +sample[name].toFixed(1)).join(' ')}`);
    const [early, late] = halves.map((half) => Math.max(...half.map((sample) => sample[name])));
    verdict(`growth of ${name}`, late - early, allowance);
  }
}

async function simulated(): Promise<void> {
  heading(`${FRAMES.toLocaleString('en')} frames on a simulated clock`);
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc') as () => void;
  // The tests have no types, so `require` keeps tsc out of them.
  const { Simulation } = require('../test/support/simulation') as {
    Simulation: new (args: string[]) => Simulated;
  };
  const simulation = new Simulation(ARGS);
  const { grid } = simulation;
  const painter = new DirectPainter({ write() {} }, { depth: 256, background: 0 }, true);
  const samples: Sample[] = [];
  const framesAnEvent = Math.ceil(FRAMES / SAMPLES / EVENTS_A_SAMPLE);
  for (let event = 0; samples.length < SAMPLES; event++) {
    simulation.press(TOUR[event % TOUR.length]);
    if (event % EVENTS_A_SIZE === 0) {
      simulation.resize(...SIZES[event % SIZES.length]);
      painter.reset(grid);
      grid.touchAll();
    }
    for (let frame = 0; frame < framesAnEvent; frame++) painter.paint(simulation.frames(1).grid);
    await turn();
    if ((event + 1) % EVENTS_A_SAMPLE !== 0) continue;
    collectGarbage();
    const { heapUsed, rss } = process.memoryUsage();
    samples.push({
      'heap MB': heapUsed / 2 ** 20,
      'resident MB': rss / 2 ** 20,
      descriptors: descriptorsOf('self'),
    });
  }
  judge(samples, { 'heap MB': 1, 'resident MB': 10, descriptors: 0 });
}

function onPty(painter: string): Promise<Sample[]> {
  return withSubject({ command: tmatrix(...ARGS, '--renderer', painter) }, async (subject) => {
    const samples: Sample[] = [];
    for (let event = 0; samples.length < SAMPLES; event++) {
      const key = TOUR[event % TOUR.length];
      subject.pty.write(KEY_BYTES[key] ?? key);
      if (event % EVENTS_A_SIZE === 0) subject.pty.resize(...SIZES[event % SIZES.length]);
      await sleep(500);
      if ((event + 1) % 120 !== 0) continue;
      samples.push({
        'resident MB': subject.status('VmRSS') / 1024,
        descriptors: descriptorsOf(subject.pty.pid),
      });
    }
    return samples;
  });
}

export async function soak(): Promise<void> {
  await simulated();
  heading(`${SAMPLES} minutes on a pty`);
  const painters = ['direct', 'ncurses'];
  for (const [at, samples] of (await Promise.all(painters.map(onPty))).entries()) {
    row(`the ${painters[at]} painter`);
    judge(samples, { 'resident MB': 10, descriptors: 0 });
  }
}
