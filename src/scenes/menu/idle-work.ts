import type { Alarm, Clock } from '../../core/clock';

/** A key that comes during a slice waits for the rest of it. */
const SLICE_MS = 6;

/** Long work, done in slices between which the keys are read. */
export class IdleWork {
  private readonly alarm: Alarm;

  /** `step` does a little of it, and is false when none is left. */
  constructor(
    private readonly clock: Clock,
    private readonly step: () => boolean,
  ) {
    this.alarm = clock.alarm(() => this.doSlice());
  }

  doLater(): void {
    this.alarm.ringIn(1);
  }

  /** It carries on later if the slice, or `isWanted`, ends before the work does. */
  doSlice(isWanted = (): boolean => true): void {
    const end = this.clock.now() + SLICE_MS;
    while (isWanted() && this.clock.now() < end) if (!this.step()) return this.alarm.cancel();
    this.doLater();
  }

  pause(): void {
    this.alarm.cancel();
  }
}
