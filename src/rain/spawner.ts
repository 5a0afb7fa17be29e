import type { Random } from '../core/random';
import type { GlyphSource } from './glyph-sources';
import type { Look, Range } from './look';
import { TINT_COUNT } from './palette';
import { Stream, WHOLE_ROW } from './stream';

const OLD_STYLE_HEAD = '&'.charCodeAt(0);
const OLD_STYLE_NECK = '|'.charCodeAt(0);

/** Makes streams, and the gaps between them, to suit a look and a height. */
export class Spawner {
  lengths: Range = { min: 3, max: 3 };
  longestGap = 1;
  private rows = 0;
  private made = 0;
  private readonly spare: Stream[] = [];

  constructor(
    private look: Look,
    public source: GlyphSource,
    private readonly random: Random,
  ) {}

  configure(look: Look, rows: number): void {
    this.look = look;
    this.rows = rows;
    this.lengths = look.length(rows);
    // At the classic lengths and a density of one half, this makes the gaps 1 to `rows`.
    const unlitToLit = (1 - look.density) / look.density;
    this.longestGap = Math.max(
      1,
      Math.round((this.lengths.min + this.lengths.max) * unlitToLit) - 2,
    );
  }

  gap(): number {
    return this.random.between(1, this.longestGap);
  }

  /** A stream just above the top row. */
  spawn(lane: number, length = this.random.between(this.lengths.min, this.lengths.max)): Stream {
    const { look, random } = this;
    const stream = this.spare.pop() ?? new Stream(this.made++);
    const speed = look.speed.min + random.fraction() * (look.speed.max - look.speed.min);
    stream.lane = lane;
    stream.head = stream.previousHead = -1;
    stream.length = length;
    stream.speed = Math.ceil(speed * WHOLE_ROW);
    stream.progress = 0;
    stream.tint = look.colors === 'random' ? random.below(TINT_COUNT) : 0;
    stream.hasBrightHead = !look.oldStyle || random.below(3) === 0;
    stream.isUnpaced = false;
    stream.scriptLength = 0;
    this.extendScript(stream);
    return stream;
  }

  /** Gives a stream all the characters that it needs at the present height. */
  extendScript(stream: Stream): void {
    const needed = this.look.oldStyle ? stream.length : this.rows;
    if (stream.script.length < needed) {
      const longer = new Int32Array(Math.max(needed, this.rows));
      longer.set(stream.script);
      stream.script = longer;
    }
    while (stream.scriptLength < needed) stream.script[stream.scriptLength++] = this.source();
    if (this.look.oldStyle && stream.hasBrightHead) {
      stream.script[needed - 1] = OLD_STYLE_HEAD;
      if (needed > 1) stream.script[needed - 2] = OLD_STYLE_NECK;
    }
  }

  recycle(stream: Stream): void {
    this.spare.push(stream);
  }
}
