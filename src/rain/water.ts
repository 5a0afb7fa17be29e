import { type Color, mix, rgb } from '../screen/color';
import type { Rect } from '../screen/geometry';
import type { Grid } from '../screen/grid';
import { DIM } from '../screen/style';
import { type Depths, DROPS_IN_A_ROW, flow, rainOn } from './gutter';
import type { Stream } from './stream';

const BLOCKS = '▁▂▃▄▅▆▇█';
const DEEPEST_ROWS = 2;
const DROPS_IN_A_STREAM = 200;
const DROPS_IN_A_DRIP = 110;
/** Several steps a frame, so that a wide roof drains as fast as it fills. */
const CELLS_FOR_A_FLOW_STEP = 4;

/** Each picture of a splash, as columns aside, rows up and a character. */
const SPLASH: readonly (readonly (readonly [number, number, string])[])[] = [
  [
    [-1, 0, '\\'],
    [0, 0, '_'],
    [1, 0, '/'],
  ],
  [
    [-1, 1, '.'],
    [1, 1, '.'],
    [-1, 0, "'"],
    [1, 0, "'"],
  ],
  [
    [-2, 1, '.'],
    [2, 1, '.'],
  ],
  [
    [-3, 0, '.'],
    [3, 0, '.'],
  ],
];
const FRAMES_A_PICTURE = 2;

interface Drop {
  readonly x: number;
  /** A drip's row, or a splash's age in frames. */
  at: number;
}

/** Splashes on the bottom row, and the water on and around a roof. */
export class Water {
  private roof: Rect | undefined;
  private depths: Depths = [];
  private readonly spilled = [0, 0];
  private drips: Drop[] = [];
  private splashes: Drop[] = [];

  constructor(private readonly grid: Grid) {}

  /** A box that reaches the top of the screen has no roof to rain on. */
  shelter(box: Rect | undefined): void {
    const roof = box && box.y > 0 && box.cols > 0 ? box : undefined;
    if (roof?.cols !== this.roof?.cols) this.depths = new Array<number>(roof?.cols ?? 0).fill(0);
    if (roof?.x !== this.roof?.x) this.drips = [];
    this.roof = roof;
  }

  step(streams: readonly Stream[]): void {
    const floor = this.grid.rows - 1;
    this.splashes = this.splashes.filter(
      (splash) => ++splash.at < SPLASH.length * FRAMES_A_PICTURE,
    );
    for (const { lane, head, previousHead } of streams) {
      const x = lane * 2;
      const roof = this.roofOver(x);
      const landing = roof ? roof.y - 1 : floor;
      if (previousHead >= landing || head < landing) continue;
      if (roof) this.depths = rainOn(this.depths, x - roof.x, DROPS_IN_A_STREAM);
      else this.splashes.push({ x, at: 0 });
    }
    for (const drip of this.drips) {
      if (++drip.at === floor) this.splashes.push({ x: drip.x, at: 0 });
    }
    this.drips = this.drips.filter((drip) => drip.at < floor);
    if (this.roof) this.drain(this.roof);
  }

  /** Draws before the text does, which then covers whatever water would touch it. */
  draw(accent: Color): void {
    const { grid, roof } = this;
    const color = accent && mix(accent, rgb(0x9fe8ff), 0.6);
    if (roof) {
      grid.blank({ ...roof, rows: grid.rows - roof.y });
      this.drawGutter(roof, color);
    }
    for (const { x, at } of this.drips) {
      if (roof && at >= roof.y) grid.write(x, at - 1, ':', color | DIM);
      grid.write(x, at, '|', color);
    }
    for (const { x, at } of this.splashes) {
      const picture = Math.floor(at / FRAMES_A_PICTURE);
      for (const [aside, up, mark] of SPLASH[picture]) {
        grid.write(x + aside, grid.rows - 1 - up, mark, picture < 2 ? color : color | DIM);
      }
    }
  }

  private roofOver(x: number): Rect | undefined {
    const { roof } = this;
    return roof && x >= roof.x && x < roof.x + roof.cols ? roof : undefined;
  }

  private drain(roof: Rect): void {
    for (let cell = 0; cell < roof.cols; cell += CELLS_FOR_A_FLOW_STEP) {
      const { depths, spilledLeft, spilledRight } = flow(this.depths);
      this.depths = depths;
      this.spilled[0] += spilledLeft;
      this.spilled[1] += spilledRight;
    }
    [roof.x - 1, roof.x + roof.cols].forEach((x, side) => {
      if (this.spilled[side] < DROPS_IN_A_DRIP) return;
      this.spilled[side] %= DROPS_IN_A_DRIP;
      this.drips.push({ x, at: roof.y - 1 });
    });
  }

  private drawGutter(roof: Rect, color: Color): void {
    const blockWidth = this.grid.ruler.width(BLOCKS[0]);
    for (let cell = 0; cell < roof.cols; cell += blockWidth) {
      const eighths = Math.ceil((this.depths[cell] * BLOCKS.length) / DROPS_IN_A_ROW);
      for (let up = 0; up < DEEPEST_ROWS && eighths > up * BLOCKS.length; up++) {
        const height = Math.min(BLOCKS.length, eighths - up * BLOCKS.length);
        this.grid.write(roof.x + cell, roof.y - 1 - up, BLOCKS[height - 1], color);
      }
    }
  }
}
