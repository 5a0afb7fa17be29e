import type { AnsiWriter } from './ansi-writer';

const [BACKSPACE, LINE_FEED, RETURN, SPACE] = Buffer.from('\b\n\r ');
const [FORWARD, BACK, COLUMN, POSITION] = Buffer.from('CDGH');
const LOST = -1;
/** Up to this many single bytes are no longer than the shortest control sequence. */
const FEW = 3;

const digits = (value: number): number => (value < 10 ? 1 : value < 100 ? 2 : 3);

/** Knows where the terminal's cursor is, and takes it elsewhere in the fewest bytes. */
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
    const down = y - this.y;
    // A few line feeds and a move along the row beat a full address, but only just.
    if (
      this.y === LOST ||
      down < 0 ||
      (down > 0 && down + this.costAlongRow(x) > 3 + digits(y + 1) + digits(x + 1))
    ) {
      this.writer.control(y + 1, x + 1, POSITION);
    } else {
      this.writer.repeat(LINE_FEED, down);
      this.moveAlongRow(x, blanksBefore);
    }
    this.x = x;
    this.y = y;
  }

  private costAlongRow(x: number): number {
    const distance = Math.abs(x - this.x);
    if (x === 0) return 1;
    if (x <= this.x && distance <= FEW) return distance;
    return 3 + digits(this.hasColumnAddress ? Math.min(distance, x + 1) : distance);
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
