import type { Alarm, Clock } from '../core/clock';
import type { Rain } from '../rain/rain';
import type { Water } from '../rain/water';
import type { Rect } from '../screen/geometry';

/** What a mode wants of the rain behind it. */
export interface Scenery {
  readonly rain: 'falling' | 'frozen' | 'hidden';
  /** From 0, the rain itself, to 1, a backdrop. */
  readonly dimness: number;
  /** The box that water gathers on. */
  readonly roof?: Rect | undefined;
  /** A pace of the mode's own, in place of the user's. */
  readonly frameMs?: number;
}

/** The rain and its water, and the beat that moves them. */
export class Weather {
  frames = 0;
  private readonly beat: Alarm;

  constructor(
    readonly rain: Rain,
    readonly water: Water | undefined,
    public frameMs: number,
    clock: Clock,
    afterFrame: () => void,
  ) {
    this.beat = clock.alarm(() => {
      this.frames++;
      rain.step();
      water?.step(rain.streams);
      afterFrame();
    });
  }

  /** Draws on a cleared grid, with `drawForeground` in front. Only falling rain has a timer. */
  draw(scenery: Scenery, drawForeground: () => void): void {
    const { rain, water } = this;
    if (scenery.rain === 'falling') this.beat.ringEvery(scenery.frameMs ?? this.frameMs);
    else this.beat.cancel();
    if (scenery.rain === 'hidden') return drawForeground();
    rain.dim(scenery.dimness);
    water?.shelter(scenery.roof);
    water?.draw(rain.accent);
    drawForeground();
    rain.draw();
  }
}
