import { readSync } from 'node:fs';
import { errorCode } from '../../core/errors';
import type { Size } from '../../screen/geometry';

export interface TtyListener {
  keys(bytes: Uint8Array): void;
  /** The terminal, or the reader of a pipe, has gone. */
  hangUp(): void;
}

/** The operating system's side of a terminal: its modes, its keys, and waiting for either. */
export interface Tty {
  /** Whether a line feed moves straight down, with no carriage return added. */
  readonly hasBareLineFeed: boolean;
  /** Whether keys that would harm a shell arrive as SIGINT, SIGQUIT and SIGTSTP. */
  readonly trapsKeys: boolean;
  /** Whether a key can be read without being lost to the shell, or is lost anyway. */
  readonly mayReadAhead: boolean;
  /** The input that is waiting, which may be none. Undefined where there is no more to wait for. */
  read(): Uint8Array | undefined;
  /** Puts input back for the shell, if the system allows. */
  handBack(bytes: Uint8Array): void;
  makeRaw(): void;
  restoreModes(): void;
  /** Throws away what was written but has not yet reached the terminal. */
  discardOutput(): void;
  /**
   * Sleeps until `timeoutMs` is over, a key comes, Node has an event to handle, or
   * blocked output can go on. A promise means that the event loop needs a turn first.
   */
  wait(timeoutMs: number, isOutputBlocked: boolean): Promise<void> | undefined;
  /** Ends a `wait`, from an event handler. */
  wake(): void;
}

export interface TtyOptions {
  readonly listener: TtyListener;
  /** Report that a key came, with no bytes, and leave it for the shell to read. */
  readonly leaveKeysUnread: boolean;
}

/** Reads from a non-blocking terminal. Undefined once it has hung up. */
export function readWaiting(fd: number): Uint8Array | undefined {
  const bytes = Buffer.allocUnsafe(4096);
  try {
    const count = readSync(fd, bytes);
    return count > 0 ? bytes.subarray(0, count) : undefined;
  } catch (error) {
    return errorCode(error) === 'EAGAIN' ? bytes.subarray(0, 0) : undefined;
  }
}

/** A pty can report 0x0, and a pipe has no size at all. */
export function sizeOrDefault(reported: Size | undefined, env: NodeJS.ProcessEnv): Size {
  const fromEnv = (name: string): number =>
    /^\d{1,4}$/.test(env[name] ?? '') ? Number(env[name]) : 0;
  return {
    cols: reported?.cols || fromEnv('COLUMNS') || 80,
    rows: reported?.rows || fromEnv('LINES') || 24,
  };
}
