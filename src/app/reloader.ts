import type { Alarm } from '../core/clock';
import { watchFile } from '../poetry/sources/watch';
import type { Stage } from './mode';

/** An editor may empty a file before it fills it again. */
const SETTLE_MS = 100;

/** Keeps the poem on screen up to date with its file. */
export class Reloader {
  private readonly settled: Alarm;
  private stopWatching: (() => void) | undefined;

  constructor(private readonly stage: Stage) {
    this.settled = stage.clock.alarm(() => {
      if (stage.playlist().refresh()) stage.redraw();
    });
  }

  /** Takes in any save that was missed, and watches the current poem's file from now on. */
  follow(): void {
    this.stop();
    const playlist = this.stage.playlist();
    const { file } = playlist.current;
    if (!file.canReload) return;
    this.stopWatching = watchFile(file.path, () => {
      this.settled.ringIn(SETTLE_MS);
      this.stage.redraw();
    });
    playlist.refresh();
  }

  stop(): void {
    this.settled.cancel();
    this.stopWatching?.();
    this.stopWatching = undefined;
  }
}
