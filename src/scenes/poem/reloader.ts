import type { Alarm } from '../../core/clock';
import type { Playlist } from '../../poetry/sources/playlist';
import { watchFile } from '../../poetry/sources/watch';
import type { Stage } from '../stage/scene';

/** An editor may empty a file before it fills it again. */
const SETTLE_MS = 100;

/** Keeps the poem on screen up to date with its file. */
export class Reloader {
  private readonly check: Alarm;
  private stopWatching: (() => void) | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly playlist: Playlist,
  ) {
    this.check = stage.clock.alarm(() => {
      this.stopWatching ??= watchFile(playlist.current.file.path, () => this.checkSoon());
      playlist.refresh();
      // Even with no change: it gives Node the turn that a new watch needs.
      stage.redraw();
    });
  }

  /** Takes in any save that was missed. The watch is slow to set up, so it starts after the frame. */
  follow(): void {
    this.stop();
    const { playlist } = this;
    playlist.refresh();
    if (playlist.current.file.canReload) this.checkSoon();
  }

  stop(): void {
    this.check.cancel();
    this.stopWatching?.();
    this.stopWatching = undefined;
  }

  private checkSoon(): void {
    this.check.ringIn(SETTLE_MS);
    this.stage.redraw();
  }
}
