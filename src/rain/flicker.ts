import type { Random } from '../core/random';
import type { Canvas } from './canvas';
import type { GlyphSource } from './glyph-sources';
import type { Stream } from './stream';

/** Changes each body character with the look's `flicker` chance. */
export function flicker(
  streams: Stream[],
  canvas: Canvas,
  source: GlyphSource,
  random: Random,
): void {
  const { look, rows } = canvas;
  // Drawing the distance to the next change costs one random number a change, not one a cell.
  const logOfStaying = Math.log(1 - look.flicker);
  let skip = Math.floor(Math.log(1 - random.fraction()) / logOfStaying);
  for (let index = 0; index < streams.length; index++) {
    const stream = streams[index];
    const headLength = look.oldStyle ? (stream.hasBrightHead ? 2 : 0) : 1;
    const first = Math.max(0, stream.tail);
    const count = Math.max(0, Math.min(stream.head + 1 - headLength, rows) - first);
    while (skip < count) {
      stream.script[canvas.scriptIndex(stream, first + skip)] = source();
      canvas.draw(stream, first + skip);
      skip += 1 + Math.floor(Math.log(1 - random.fraction()) / logOfStaying);
    }
    skip -= count;
  }
}
