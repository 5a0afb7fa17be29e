import { scramble } from '../core/random';
import { BLANK, CODE_BITS, type Glyph, GLYPH_BITS } from '../screen/glyph';
import type { Grid } from '../screen/grid';
import { BOLD, PLAIN } from '../screen/style';
import { TONE_SHIFT } from './glyph-sources';
import type { Look } from './look';
import { HEAD_BAND, Palette, TINT_COUNT } from './palette';
import type { Stream } from './stream';

/** Draws streams on the grid. Where two overlap, a cell is the one's whose head came last. */
export class Canvas {
  palette: Palette;
  rows = 0;
  /** Counts frames, so that the rainbow changes with each and holds still in a pause. */
  frame = 0;
  private owners = new Int32Array(0);
  private readonly streamsById: Stream[] = [];
  private readonly lambda: Glyph;

  constructor(
    private readonly grid: Grid,
    public look: Look,
  ) {
    this.palette = new Palette(look, 0);
    [this.lambda] = grid.ruler.glyphs('λ');
  }

  restyle(look: Look, dimness: number): void {
    this.look = look;
    this.palette = new Palette(look, dimness);
  }

  /** Starts afresh at the grid's size, with no cell claimed. */
  reset(lanes: number): void {
    this.rows = this.grid.rows;
    this.owners = new Int32Array(lanes * this.rows).fill(-1);
  }

  claim(stream: Stream, y: number): void {
    this.streamsById[stream.id] = stream;
    if (y >= 0 && y < this.rows) this.owners[stream.lane * this.rows + y] = stream.id;
  }

  claimAll(stream: Stream): void {
    const last = Math.min(stream.head, this.rows - 1);
    for (let y = Math.max(0, stream.tail); y <= last; y++) this.claim(stream, y);
  }

  release(stream: Stream, y: number): void {
    if (!this.owns(stream, y)) return;
    this.owners[stream.lane * this.rows + y] = -1;
    this.grid.putBehind(stream.lane * 2, y, BLANK, PLAIN);
  }

  /** Which character of its script a stream shows in a row. */
  scriptIndex(stream: Stream, y: number): number {
    return this.look.oldStyle ? y - stream.tail : y;
  }

  draw(stream: Stream, y: number): void {
    if (!this.owns(stream, y)) return;
    const { look, palette } = this;
    const toned = stream.script[this.scriptIndex(stream, y)];
    const band = this.bandAt(stream, stream.head - y);
    const isLambda = look.lambda && band !== HEAD_BAND && (toned & GLYPH_BITS) !== BLANK;
    const glyph = isLambda ? this.lambda : toned & GLYPH_BITS;
    const tint = look.rainbow ? this.rainbowTint(stream, y) : stream.tint;
    let style = palette.style(band, toned >> TONE_SHIFT, tint);
    if (look.bold === 'some' && palette.dimness === 0 && (toned & CODE_BITS) % 2 === 0) {
      style |= BOLD;
    }
    this.grid.putBehind(stream.lane * 2, y, glyph, style);
  }

  drawCell(lane: number, y: number): void {
    const owner = this.owners[lane * this.rows + y];
    if (owner >= 0) this.draw(this.streamsById[owner], y);
  }

  drawAll(stream: Stream): void {
    const last = Math.min(stream.head, this.rows - 1);
    for (let y = Math.max(0, stream.tail); y <= last; y++) this.draw(stream, y);
  }

  /** Draws the cells that have just moved into another band: the first of each. */
  drawBandEdges(stream: Stream): void {
    const { bandOfSlice, edges } = this.palette;
    const bodyLength = stream.length - 1;
    this.draw(stream, stream.head);
    this.draw(stream, stream.head - 1);
    for (let index = 0; index < edges.length; index++) {
      const distance = 1 + Math.ceil((edges[index] * bodyLength) / bandOfSlice.length);
      if (distance <= bodyLength) this.draw(stream, stream.head - distance);
    }
  }

  private owns(stream: Stream, y: number): boolean {
    return y >= 0 && y < this.rows && this.owners[stream.lane * this.rows + y] === stream.id;
  }

  private bandAt(stream: Stream, distance: number): number {
    if (distance === 0) return stream.hasBrightHead ? HEAD_BAND : 1;
    const { bandOfSlice } = this.palette;
    return bandOfSlice[(((distance - 1) * bandOfSlice.length) / (stream.length - 1)) | 0];
  }

  private rainbowTint(stream: Stream, y: number): number {
    return scramble(Math.imul(this.frame, 0x2545f491) + stream.lane * this.rows + y) % TINT_COUNT;
  }
}
