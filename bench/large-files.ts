import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { heading, row, verdict } from './report';
import { scratchFile } from './scratch';
import { median, type Setup, tmatrix, withSubject } from './subject';

const SHAPES = {
  'short lines': '月光\n',
  'one endless line': '明月光',
  'combining marks': '\u0301',
};
const MENU_KEYS = [
  ...'jjjjkllh',
  '\x1b[6~',
  'G',
  'g',
  ...'/明月 光\x7f\x7f\x7f\x7f杜\x15静夜思9',
  '\r',
  'q',
];

/** The anthology over and over, with each title made unique. */
function collection(count: number): string {
  const poems = readdirSync('poetry').map((name) => readFileSync(`poetry/${name}`, 'utf8'));
  const numbered = (_: unknown, at: number): string =>
    poems[at % poems.length].replace('\n', `${at}\n`);
  return Array.from({ length: count }, numbered).join('%\n');
}

function opening(text: string, flags: string[], sign: RegExp): Setup {
  return { command: tmatrix(...flags, scratchFile('poems.txt', text)), size: [120, 40], sign };
}

export async function files(): Promise<void> {
  heading('Time to the first page, and peak memory');
  const firstPage = (text: string): Promise<number[]> =>
    withSubject(opening(text, [], /\[2J/), (subject, ms) => [ms, subject.status('VmHWM') / 1024]);
  for (const [shape, piece] of Object.entries(SHAPES)) {
    for (const megabytes of [0.3, 3]) {
      const [ms, peakMb] = await firstPage(
        piece.repeat((megabytes * 1e6) / Buffer.byteLength(piece)),
      );
      row(`${megabytes} MB of ${shape}`, `${ms.toFixed(0)} ms`, `${peakMb.toFixed(0)} MB`);
    }
  }
  const poems = collection(27_000);
  const [ms] = await firstPage(poems);
  verdict(`a collection of ${(Buffer.byteLength(poems) / 1e6).toFixed(1)} MB, ms`, ms, 1000);
}

export async function menu(): Promise<void> {
  heading('The menu with 10,000 poems');
  await withSubject(opening(collection(10_000), ['--options'], /quit/), async (subject, ms) => {
    row('opens in', `${ms.toFixed(0)} ms`);
    const times = [];
    for (const key of MENU_KEYS) {
      await sleep(100);
      times.push(await subject.timeUntil(/\x1b/, key));
    }
    row('median key', `${median(times).toFixed(0)} ms`);
    verdict('slowest key, ms', Math.max(...times), 100);
  });
}
