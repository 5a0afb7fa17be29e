import { readSync } from 'node:fs';
import { errorCode } from '../../core/errors';
import type { LinuxCalls } from '../native/libc';
import { type Devices, isInForeground } from './devices';
import type { Tty, TtyOptions } from './tty';

const [POLLIN, POLLOUT, POLLERR, POLLHUP, POLLNVAL] = [1, 4, 8, 16, 32];
const GONE = POLLERR | POLLHUP | POLLNVAL;
const [TCSANOW, TCOFLUSH] = [0, 1];
/** Words of `struct termios`, and a flag in each. */
const [INPUT_FLAGS, ICRNL] = [0, 0x100];
const [LOCAL_FLAGS, ISIG] = [3, 1];
/** Words of the three `struct pollfd`: each is a descriptor, then events and results. */
const [KEYBOARD, OUTPUT, NODE] = [1, 3, 5];
const LONGEST_POLL_MS = 2 ** 30;

/**
 * Sleeps in poll(2) on the keyboard, the output and Node's own event queue. A frame then
 * costs one system call to wait, where a turn of the event loop costs as much as the frame.
 */
export class LinuxTty implements Tty {
  readonly hasBareLineFeed: boolean;
  private readonly descriptors: Int32Array;
  private readonly savedModes = new Int32Array(32);
  private readonly keyBuffer = new Uint8Array(4096);
  /** Node adds new watchers to its queue only in a turn, so one must follow anything eventful. */
  private needsTurn = true;

  constructor(
    private readonly calls: LinuxCalls,
    private readonly devices: Devices,
    private readonly options: TtyOptions,
  ) {
    const nodeQueue = calls.uv_backend_fd(calls.uv_default_loop());
    this.descriptors = Int32Array.of(
      devices.keyboard ?? -1,
      POLLIN,
      devices.output,
      0,
      nodeQueue,
      POLLIN,
    );
    this.hasBareLineFeed = devices.outputIsTerminal && devices.keyboard !== undefined;
  }

  makeRaw(): void {
    const { keyboard } = this.devices;
    if (keyboard === undefined) return;
    // A background job stops at its first change of modes. The ones to keep are those it wakes to.
    this.calls.tcdrain(keyboard);
    this.calls.tcgetattr(keyboard, this.savedModes);
    const modes = this.savedModes.slice();
    this.calls.cfmakeraw(modes);
    if (this.options.leaveKeysUnread) {
      // What the shell inherits should be as if typed at its prompt: no bare ^C or ^M.
      modes[INPUT_FLAGS] |= ICRNL;
      modes[LOCAL_FLAGS] |= ISIG;
    }
    this.calls.tcsetattr(keyboard, TCSANOW, modes);
  }

  restoreModes(): void {
    const { keyboard } = this.devices;
    // In the background the modes are the shell's, and setting them would stop us.
    if (keyboard === undefined || !isInForeground(keyboard)) return;
    this.calls.tcsetattr(keyboard, TCSANOW, this.savedModes);
  }

  discardOutput(): void {
    this.calls.tcflush(this.devices.output, TCOFLUSH);
  }

  wait(timeoutMs: number, isOutputBlocked: boolean): Promise<void> | undefined {
    if (this.needsTurn) return this.turn();
    const { descriptors } = this;
    descriptors[OUTPUT] = isOutputBlocked ? POLLOUT : 0;
    const timeout = timeoutMs === Infinity ? -1 : Math.min(Math.ceil(timeoutMs), LONGEST_POLL_MS);
    const ready = this.calls.poll(descriptors, 3, timeout);
    if (ready === 0) return undefined;
    const [keyboard, output] = [descriptors[KEYBOARD] >> 16, descriptors[OUTPUT] >> 16];
    if (ready < 0) return this.turn();
    if ((keyboard | output) & GONE) this.options.listener.hangUp();
    else if (keyboard & POLLIN) this.readKeys();
    return keyboard !== 0 || descriptors[NODE] >> 16 !== 0 ? this.turn() : undefined;
  }

  wake(): void {
    this.needsTurn = true;
  }

  private turn(): Promise<void> {
    this.needsTurn = false;
    // The first immediate can run before Node has polled; the second cannot.
    return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
  }

  private readKeys(): void {
    const { listener, leaveKeysUnread } = this.options;
    if (leaveKeysUnread) return listener.keys(new Uint8Array(0));
    let count = 0;
    try {
      count = readSync(this.descriptors[KEYBOARD - 1], this.keyBuffer);
    } catch (error) {
      // Another reader of the terminal got there first.
      if (errorCode(error) === 'EAGAIN') return;
    }
    if (count === 0) listener.hangUp();
    else listener.keys(this.keyBuffer.subarray(0, count));
  }
}
