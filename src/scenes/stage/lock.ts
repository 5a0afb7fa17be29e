import type { Alarm, Clock } from '../../core/clock';
import { t } from '../../core/messages';

const HINT_MS = 8000;

/** Keeps the keyboard from ending the program, and tells a trapped user the way out. */
export class Lock {
  private readonly hintTimer: Alarm;

  constructor(
    public isLocked: boolean,
    clock: Clock,
    private readonly redraw: () => void,
  ) {
    this.hintTimer = clock.alarm(redraw);
  }

  get hint(): string | undefined {
    if (this.hintTimer.due === Infinity) return undefined;
    return t('Locked. To end it, run this in another terminal: kill {pid}', { pid: process.pid });
  }

  guard(wayOut: () => void): void {
    if (!this.isLocked) return wayOut();
    this.hintTimer.ringIn(HINT_MS);
    this.redraw();
  }
}
