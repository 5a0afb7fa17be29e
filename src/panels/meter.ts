import { marked } from '../core/messages';

/** Running totals, which only grow. */
export interface Totals {
  readonly nowMs: number;
  readonly frames: number;
  /** Time spent making and writing frames. */
  readonly busyMs: number;
  readonly bytes: number;
}

export interface Series {
  readonly name: string;
  readonly unit: string;
  readonly decimals: number;
  /** One a second, the latest last. */
  readonly values: number[];
}

export const SAMPLE_PERIOD_MS = 1000;
export const SAMPLES_KEPT = 60;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Turns totals into the last minute's rates. */
export class Meter {
  readonly series: readonly Series[] = [
    { name: marked('FPS'), unit: '', decimals: 1, values: [] },
    { name: marked('Frame'), unit: marked('ms'), decimals: 2, values: [] },
    { name: 'CPU', unit: '%', decimals: 1, values: [] },
    { name: marked('Bytes'), unit: 'kB/s', decimals: 1, values: [] },
    { name: marked('Memory'), unit: 'MB', decimals: 1, values: [] },
  ];
  private lastCpuMs = cpuMs();

  constructor(private last: Totals) {}

  sample(totals: Totals): void {
    const since = (key: keyof Totals): number => totals[key] - this.last[key];
    const cpuNow = cpuMs();
    const rates = [
      (since('frames') * 1000) / since('nowMs'),
      since('busyMs') / Math.max(1, since('frames')),
      ((cpuNow - this.lastCpuMs) * 100) / since('nowMs'),
      since('bytes') / since('nowMs'),
      process.memoryUsage.rss() / 2 ** 20,
    ];
    this.series.forEach(({ values }, at) => {
      if (values.push(rates[at]) > SAMPLES_KEPT) values.shift();
    });
    [this.last, this.lastCpuMs] = [totals, cpuNow];
  }
}
