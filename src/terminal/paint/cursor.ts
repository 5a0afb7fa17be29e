import type { AnsiWriter } from './ansi-writer';

const [BACKSPACE, RETURN, SPACE] = Buffer.from('\b\r ');
const [FORWARD, BACK, COLUMN, POSITION] = Buffer.from('CDGH');
const LOST = -1;
/** Up to this many single bytes are no longer than the shortest control sequence. */
const FEW = 3;

/**
 * Knows where the terminal's cursor is, and takes it elsewhere in few bytes. It never goes down
 * by a line feed: that is shorter, but one might scroll, so xterm does costly work for each.
 */
export class Cursor {
  x = LOST;
  y = LOST;

  constructor(
    private readonly writer: AnsiWriter,
    private readonly hasColumnAddress: boolean,
  ) {}

  /** The next move names its row and column outright. */
  lose(): void {
    this.x = this.y = LOST;
  }

  /** `blanksBefore` counts the cells left of the target that a space may be written over. */
  moveTo(x: number, y: number, blanksBefore: number): void {
    if (y === this.y) this.moveAlongRow(x, blanksBefore);
    else this.writer.control(y + 1, x + 1, POSITION);
    this.x = x;
    this.y = y;
  }

  private moveAlongRow(x: number, blanksBefore: number): void {
    const { writer } = this;
    const right = x - this.x;
    if (right >= 0 && right <= blanksBefore) writer.repeat(SPACE, right);
    else if (x === 0) writer.repeat(RETURN, 1);
    else if (right < 0 && -right <= FEW) writer.repeat(BACKSPACE, -right);
    else if (right > 0) writer.control(right, 1, FORWARD);
    else if (this.hasColumnAddress && x < -right) writer.control(x + 1, 1, COLUMN);
    else writer.control(-right, 1, BACK);
  }
}
