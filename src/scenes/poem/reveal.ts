import type { Random } from '../../core/random';
import { styleOf } from '../../poetry/layout/draw-page';
import type { Page } from '../../poetry/layout/page';
import type { Rain } from '../../rain/rain';
import { NAMED_COLORS } from '../../screen/color';
import { clamp, type Rect } from '../../screen/geometry';
import { widthOf } from '../../screen/glyph';
import type { Grid } from '../../screen/grid';
import { BOLD } from '../../screen/style';

/** The reveal keeps its own pace, so that it takes three seconds at any delay. */
export const REVEAL_FRAME_MS = 40;
const LAST_LAUNCH = 28;
const ALL_SWEPT = 60;
const DIMMING_STARTS = 48;
const LAST_FRAME = 70;
const FLASH_FRAMES = 5;
const SLOWEST_SWEEP = 0.6;

/** An extra stream that makes sure of its column: its tail wipes the rain off the poem's box. */
interface Sweeper {
  readonly lane: number;
  readonly launchFrame: number;
  readonly length: number;
  readonly speed: number;
}

/** Brings a page in with the rain: each character stays where a stream's head passes it. */
export class Reveal {
  private frame = 0;
  private readonly sweepers: Sweeper[] = [];
  /** The frame in which a head first passed each row of each lane; 0 until one has. */
  private readonly passedIn: Uint8Array;

  constructor(
    private readonly page: Page,
    private readonly box: Rect,
    private readonly grid: Grid,
    private readonly rain: Rain,
    random: Random,
  ) {
    this.passedIn = new Uint8Array(Math.ceil(grid.cols / 2) * grid.rows);
    const bottom = Math.min(grid.rows, box.y + box.rows);
    for (
      let lane = Math.max(0, box.x >> 1);
      lane * 2 < Math.min(grid.cols, box.x + box.cols);
      lane++
    ) {
      const launchFrame = random.between(1, LAST_LAUNCH);
      const length = random.between(5, 10);
      const speed = Math.max(SLOWEST_SWEEP, (bottom + length) / (ALL_SWEPT - launchFrame));
      this.sweepers.push({ lane, launchFrame, length, speed });
    }
  }

  get isOver(): boolean {
    return this.frame >= LAST_FRAME;
  }

  get dimness(): number {
    return clamp((this.frame - DIMMING_STARTS) / (LAST_FRAME - DIMMING_STARTS), 0, 1);
  }

  afterFrame(): void {
    const { rows } = this.grid;
    this.frame++;
    for (const { lane, head, previousHead } of this.rain.streams) {
      for (let y = previousHead + 1; y <= Math.min(head, rows - 1); y++) {
        this.passedIn[lane * rows + y] ||= this.frame;
      }
    }
    for (const { lane, launchFrame, length, speed } of this.sweepers) {
      if (launchFrame === this.frame) this.rain.launch(lane, length, speed);
    }
  }

  draw(): void {
    const { grid, box, frame } = this;
    for (const { lane, launchFrame, length, speed } of this.sweepers) {
      const tail = Math.floor((frame - launchFrame) * speed) - length;
      const x = Math.max(lane * 2, box.x);
      const cols = Math.min(lane * 2 + 2, box.x + box.cols) - x;
      grid.blank({ x, y: box.y, cols, rows: Math.min(box.rows, tail - box.y) });
    }
    for (const { x: start, y, text, role } of this.page.spans) {
      let x = start;
      for (const glyph of grid.ruler.glyphs(text)) {
        const passed = this.passedIn[(x >> 1) * grid.rows + y];
        const isFresh = frame - passed < FLASH_FRAMES;
        if (passed > 0) {
          grid.put(
            x,
            y,
            glyph,
            isFresh ? NAMED_COLORS.white | BOLD : styleOf(role, this.rain.accent),
          );
        }
        x += widthOf(glyph);
      }
    }
  }
}
