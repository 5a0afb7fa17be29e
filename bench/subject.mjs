import pty from '@lydell/node-pty';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const tmatrix = (...args) => [process.execPath, 'bin/tmatrix.js', ...args];
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const ENVIRONMENT = { PATH: process.env.PATH, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8' };
/** Output after a longer silence than this is a new frame. */
const FRAME_GAP_MS = 12;
const WARM_UP_SECONDS = 5;
const SECONDS = 8;

/** A program on a pty that is read at once, measured from outside through /proc. */
export class Subject {
  bytes = 0;
  frames = 0;

  constructor(command, [cols, rows] = [80, 24], env = {}) {
    // The shell waits for `start`, so that making the pty is no part of any time.
    this.pty = pty.spawn('sh', ['-c', 'printf ready; read _; exec "$@"', 'sh', ...command], {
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
  async start(sign = /\x1b/) {
    await this.timeUntil(/ready/);
    return this.timeUntil(sign, '\r');
  }

  timeUntil(sign, keys = '') {
    return new Promise((resolve, reject) => {
      const start = performance.now();
      let output = '';
      const listener = this.pty.onData((chunk) => {
        output += chunk;
        if (!sign.test(output)) return;
        listener.dispose();
        resolve(performance.now() - start);
      });
      this.ended.then(() => reject(new Error(`it ended without showing ${sign}: ${output}`)));
      this.pty.write(keys);
    });
  }

  /** Rates over a span of seconds, and the memory at its end. */
  async measure(seconds) {
    const before = this.totals();
    await sleep(seconds * 1000);
    const after = this.totals();
    const rate = (name) => (after[name] - before[name]) / ((after.ms - before.ms) / 1000);
    return {
      cpu: rate('cpuNs') / 1e7,
      kB: rate('bytes') / 1000,
      fps: rate('frames'),
      wakeUps: rate('wakeUps'),
      memoryMb: this.status('VmRSS') / 1024,
    };
  }

  totals() {
    const tasks = `/proc/${this.pty.pid}/task`;
    const onCpu = (task) => parseInt(readFileSync(`${tasks}/${task}/schedstat`, 'utf8'));
    return {
      ms: performance.now(),
      cpuNs: readdirSync(tasks).reduce((sum, task) => sum + onCpu(task), 0),
      bytes: this.bytes,
      frames: this.frames,
      wakeUps: this.status('voluntary_ctxt_switches'),
    };
  }

  status(field) {
    const text = readFileSync(`/proc/${this.pty.pid}/status`, 'utf8');
    return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(text)[1]);
  }

  stop() {
    this.pty.kill('SIGKILL');
    return this.ended;
  }
}

/** Gives what `use` makes of a started program, and stops it. */
export async function withSubject({ command, size, env, sign }, use) {
  const subject = new Subject(command, size, env);
  try {
    return await use(subject, await subject.start(sign));
  } finally {
    await subject.stop();
  }
}

export function steadyState(command, size, env) {
  return withSubject({ command, size, env, sign: /./ }, async (subject) => {
    await sleep(WARM_UP_SECONDS * 1000);
    return subject.measure(SECONDS);
  });
}
