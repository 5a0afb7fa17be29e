import { type IPty, spawn } from '@lydell/node-pty';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export type Command = readonly string[];
export type Size = readonly [cols: number, rows: number];

export interface Setup {
  readonly command: Command;
  readonly size?: Size;
  readonly env?: Record<string, string>;
  /** The output that shows it has started. */
  readonly sign?: RegExp;
}

export interface Rates {
  /** Per cent of one core. */
  readonly cpu: number;
  readonly kB: number;
  readonly fps: number;
  readonly wakeUps: number;
  readonly memoryMb: number;
}

type Totals = Record<'ms' | 'cpuNs' | 'bytes' | 'frames' | 'wakeUps', number>;

export const tmatrix = (...args: string[]): Command => [
  process.execPath,
  'bin/tmatrix.js',
  ...args,
];
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

const ENVIRONMENT = { PATH: process.env.PATH, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8' };
/** Output after a longer silence than this is a new frame. */
const FRAME_GAP_MS = 12;
const WARM_UP_SECONDS = 5;
const SECONDS = 8;

/** A program on a pty that is read at once, measured from outside through /proc. */
export class Subject {
  readonly pty: IPty;
  private readonly ended: Promise<unknown>;
  private bytes = 0;
  private frames = 0;

  constructor({ command, size: [cols, rows] = [80, 24], env }: Setup) {
    // The shell waits for `start`, so that making the pty is no part of any time.
    this.pty = spawn('sh', ['-c', 'printf ready; read _; exec "$@"', 'sh', ...command], {
      cols,
      rows,
      env: { ...ENVIRONMENT, ...env },
      encoding: null,
    });
    let last = 0;
    this.pty.onData((chunk) => {
      const now = performance.now();
      this.bytes += chunk.length;
      if (now - last > FRAME_GAP_MS) this.frames++;
      last = now;
    });
    this.ended = new Promise((resolve) => this.pty.onExit(resolve));
  }

  /** Gives the milliseconds until the output matches `sign`. */
  async start(sign = /\x1b/): Promise<number> {
    await this.timeUntil(/ready/);
    return this.timeUntil(sign, '\r');
  }

  timeUntil(sign: RegExp, keys = ''): Promise<number> {
    return new Promise((resolve, reject) => {
      const start = performance.now();
      let output = '';
      const listener = this.pty.onData((chunk) => {
        output += chunk;
        if (!sign.test(output)) return;
        listener.dispose();
        resolve(performance.now() - start);
      });
      void this.ended.then(() => reject(new Error(`it ended without showing ${sign}: ${output}`)));
      this.pty.write(keys);
    });
  }

  /** Rates over a span of seconds, and the memory at its end. */
  async measure(seconds: number): Promise<Rates> {
    const before = this.totals();
    await sleep(seconds * 1000);
    const after = this.totals();
    const rate = (name: keyof Totals): number =>
      (after[name] - before[name]) / ((after.ms - before.ms) / 1000);
    return {
      cpu: rate('cpuNs') / 1e7,
      kB: rate('bytes') / 1000,
      fps: rate('frames'),
      wakeUps: rate('wakeUps'),
      memoryMb: this.status('VmRSS') / 1024,
    };
  }

  private totals(): Totals {
    const tasks = `/proc/${this.pty.pid}/task`;
    const onCpu = (task: string): number =>
      parseInt(readFileSync(`${tasks}/${task}/schedstat`, 'utf8'));
    return {
      ms: performance.now(),
      cpuNs: readdirSync(tasks).reduce((sum, task) => sum + onCpu(task), 0),
      bytes: this.bytes,
      frames: this.frames,
      wakeUps: this.status('voluntary_ctxt_switches'),
    };
  }

  status(field: string): number {
    const text = readFileSync(`/proc/${this.pty.pid}/status`, 'utf8');
    return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(text)?.[1]);
  }

  stop(): Promise<unknown> {
    this.pty.kill('SIGKILL');
    return this.ended;
  }
}

/** Gives what `use` makes of a started program, and stops it. */
export async function withSubject<Result>(
  setup: Setup,
  use: (subject: Subject, startMs: number) => Result | Promise<Result>,
): Promise<Result> {
  const subject = new Subject(setup);
  try {
    return await use(subject, await subject.start(setup.sign));
  } finally {
    await subject.stop();
  }
}

export function steadyState(command: Command, size?: Size, env?: Setup['env']): Promise<Rates> {
  return withSubject({ command, size, env, sign: /./ }, async (subject) => {
    await sleep(WARM_UP_SECONDS * 1000);
    return subject.measure(SECONDS);
  });
}
