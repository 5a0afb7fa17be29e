import type { LinuxCalls } from '../../native/libc';

/** Bytes of `struct termios`, and flags of its fourth word. */
const [VINTR, VQUIT, VSUSP] = [17, 18, 27];
const [LOCAL_FLAGS, ISIG, NOFLSH] = [3, 1, 0x80];
const [CTRL_C, CTRL_D, ESC] = [3, 4, 27];
const [SIGTTOU, SIG_IGN] = [22, 1];

/**
 * Where a key cannot be read and put back, a screensaver must leave it unread. The keys that would
 * harm a shell become the tty's three signal characters, which the tty swallows itself.
 */
export class KeyTraps {
  private formerGroup = 0;

  constructor(
    private readonly calls: LinuxCalls,
    private readonly fd: number,
  ) {}

  set(modes: Int32Array): void {
    const bytes = new Uint8Array(modes.buffer);
    [bytes[VINTR], bytes[VQUIT], bytes[VSUSP]] = [CTRL_C, CTRL_D, ESC];
    modes[LOCAL_FLAGS] |= ISIG | NOFLSH;
    // The signals go to the whole foreground group, which may hold a script or tmux's client.
    this.formerGroup = this.calls.getpgrp();
    this.moveToGroup(process.pid);
  }

  release(): void {
    // Esc has stopped the rest of a pipeline, if we lead one.
    if (this.formerGroup === process.pid) return void process.kill(0, 'SIGCONT');
    this.moveToGroup(this.formerGroup);
    // The group has missed any resize.
    process.kill(0, 'SIGWINCH');
  }

  private moveToGroup(group: number): void {
    const { calls } = this;
    const handler = calls.signal(SIGTTOU, SIG_IGN);
    if (calls.setpgid(0, group) === 0) calls.tcsetpgrp(this.fd, group);
    calls.signal(SIGTTOU, handler);
  }
}
