import { closeSync, constants, fstatSync, openSync, statSync } from 'node:fs';
import type { WriteStream } from 'node:tty';
import { Failure, fileFailure } from '../../core/errors';
import type { Size } from '../../screen/geometry';
import { linuxCalls } from '../native/libc';

/** The descriptors that a run draws on and reads its keys from. */
export interface Devices {
  readonly output: number;
  readonly outputIsTerminal: boolean;
  readonly keyboard: number | undefined;
}

const { O_NOCTTY, O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;
const TIOCGWINSZ = 0x5413;

/** Slower to load than the C calls that it stands in for. */
export const nodeTty = (): typeof import('node:tty') =>
  require('node:tty') as typeof import('node:tty');

export function isTerminal(fd: number): boolean {
  if (!fstatSync(fd).isCharacterDevice()) return false;
  const calls = linuxCalls();
  return calls ? calls.isatty(fd) === 1 : nodeTty().isatty(fd);
}

function tryToOpen(path: string, access: number): number | undefined {
  try {
    return openSync(path, access | O_NOCTTY | O_NONBLOCK);
  } catch {
    return undefined;
  }
}

export function isTerminalPath(path: string): boolean {
  try {
    if (!statSync(path).isCharacterDevice()) return false;
  } catch {
    return false;
  }
  const fd = tryToOpen(path, O_RDONLY);
  // One that we may not open is still a terminal by its name, and gets the right message.
  if (fd === undefined) return /^\/dev\/(tty|pts|console)/.test(path);
  const result = isTerminal(fd);
  closeSync(fd);
  return result;
}

type SizeStream = WriteStream & { _refreshSize(): void };
const sizeStreams = new Map<number, SizeStream>();

/** Node has no public call that asks a terminal for its size a second time. */
function sizeFromNode(fd: number): Size {
  // A stream makes its descriptor blocking, so it gets one of its own.
  const open = (): WriteStream =>
    new (nodeTty().WriteStream)(tryToOpen(`/dev/fd/${fd}`, O_WRONLY) ?? fd);
  const stream = sizeStreams.get(fd) ?? (open().on('error', () => undefined) as SizeStream);
  sizeStreams.set(fd, stream);
  stream._refreshSize();
  return { cols: stream.columns, rows: stream.rows };
}

export function terminalSize(fd: number): Size | undefined {
  if (!isTerminal(fd)) return undefined;
  const calls = linuxCalls();
  if (!calls) return sizeFromNode(fd);
  const size = new Uint16Array(4);
  calls.ioctl(fd, TIOCGWINSZ, 'void *', size);
  return { rows: size[0], cols: size[1] };
}

/** A non-blocking twin of a standard descriptor. Marking the original would affect the shell too. */
function reopen(fd: number, access: number): number {
  const stats = fstatSync(fd);
  if (stats.isSocket()) {
    // A socket cannot be opened again. Node marks it when it wraps it, and unmarks it at exit.
    process.stdout.on('error', () => undefined);
    return fd;
  }
  if (stats.isFile()) return fd;
  const twin = tryToOpen(`/proc/self/fd/${fd}`, access);
  return twin ?? (isTerminal(fd) ? tryToOpen('/dev/tty', access) : undefined) ?? fd;
}

export function isInForeground(fd: number): boolean {
  const calls = linuxCalls();
  return !calls || [-1, calls.getpgrp()].includes(calls.tcgetpgrp(fd));
}

function namedDevices(path: string): Devices {
  try {
    statSync(path);
    if (!isTerminalPath(path)) throw new Failure('not a terminal');
    const open = (): number => openSync(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
    return { output: open(), outputIsTerminal: true, keyboard: open() };
  } catch (error) {
    throw fileFailure(path, error);
  }
}

/** Opens the terminal at `path`, or else standard output and the user's keyboard. */
export function openDevices(path: string | undefined): Devices {
  if (path !== undefined) return namedDevices(path);
  const output = reopen(1, O_WRONLY);
  const outputIsTerminal = isTerminal(output);
  if (outputIsTerminal) {
    const keyboard = isTerminal(0)
      ? reopen(0, O_RDWR)
      : (tryToOpen('/dev/tty', O_RDWR) ?? reopen(1, O_RDWR));
    return { output, outputIsTerminal, keyboard };
  }
  // Rain into a pipe takes keys only if that cannot stop it as a background job.
  const keyboard = isTerminal(0) && isInForeground(0) ? reopen(0, O_RDWR) : undefined;
  return { output, outputIsTerminal, keyboard };
}
