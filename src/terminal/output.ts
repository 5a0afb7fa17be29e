import { writeSync } from 'node:fs';
import { errorCode, fileFailure } from '../core/errors';
import { pause } from '../core/pause';
import type { Encode } from './charset';
import { linuxCalls } from './native/libc';

export interface OutputRules {
  /** For a locale that is not UTF-8. */
  readonly encode?: Encode | undefined;
  /** What to send for a line feed where the tty would add a carriage return to it. */
  readonly lineFeed?: string | undefined;
  readonly onHangUp?: () => void;
}

const READER_GONE = ['EPIPE', 'EIO', 'ENXIO', 'ECONNRESET'];
const RETRY_MS = 5;

/** The one way to the terminal. It never blocks: what does not fit waits for the next `flush`. */
export class Output {
  bytesWritten = 0;
  isGone = false;
  private readonly calls = linuxCalls();
  private backlog: Uint8Array | undefined;

  constructor(
    private readonly fd: number,
    private readonly rules: OutputRules,
  ) {}

  get isBlocked(): boolean {
    return this.backlog !== undefined;
  }

  writeText(text: string): void {
    const { encode, lineFeed } = this.rules;
    const mapped = lineFeed === undefined ? text : text.replaceAll('\n', lineFeed);
    const bytes = encode?.(mapped) ?? Buffer.from(mapped);
    this.send(bytes, bytes.length);
  }

  /** Takes UTF-8 in a buffer that the caller may reuse at once. */
  write(bytes: Buffer, length: number): void {
    if (length === 0) return;
    if (this.rules.encode || this.rules.lineFeed) this.writeText(bytes.toString('utf8', 0, length));
    else this.send(bytes, length);
  }

  flush(): void {
    const { backlog } = this;
    if (!backlog) return;
    const written = this.tryToWrite(backlog, backlog.length);
    this.backlog = written < backlog.length ? backlog.subarray(written) : undefined;
  }

  /** Waits for the backlog to go out, but not on a terminal that has stopped reading. */
  drain(patienceMs: number): void {
    for (let waited = 0; this.isBlocked && waited < patienceMs; waited += RETRY_MS) {
      pause(RETRY_MS);
      this.flush();
    }
  }

  dropBacklog(): void {
    this.backlog = undefined;
  }

  private send(bytes: Uint8Array, length: number): void {
    const written = this.backlog ? 0 : this.tryToWrite(bytes, length);
    if (written === length) return;
    this.backlog = Buffer.concat([
      this.backlog ?? new Uint8Array(0),
      bytes.subarray(written, length),
    ]);
  }

  private tryToWrite(bytes: Uint8Array, length: number): number {
    if (this.isGone) return length;
    try {
      // The C call is much the cheaper. After a failure, Node's own tells us why.
      const quick = this.calls?.write(this.fd, bytes, length) ?? -1;
      const written = quick >= 0 ? quick : writeSync(this.fd, bytes, 0, length);
      this.bytesWritten += written;
      return written;
    } catch (error) {
      const code = errorCode(error) ?? '';
      if (code === 'EAGAIN' || code === 'EINTR') return 0;
      this.isGone = true;
      if (!READER_GONE.includes(code)) throw fileFailure('standard output', error);
      this.rules.onHangUp?.();
      return length;
    }
  }
}
