/** One falling run of characters. Streams are reused, so that a frame allocates nothing. */
export class Stream {
  /** Streams fall in even columns: lane n is column 2n. */
  lane = 0;
  /** The head's row, which goes on counting below the screen until the tail has left. */
  head = -1;
  /** The head's row before the latest frame. */
  previousHead = -1;
  length = 3;
  /** Rows a frame, and the part of a row travelled so far, both in units of `WHOLE_ROW`. */
  speed = 0;
  progress = 0;
  tint = 0;
  hasBrightHead = true;
  /** Keeps its own speed, whatever its column's pace. */
  isUnpaced = false;
  /** Its characters, from the top down. */
  script = new Int32Array(0);
  scriptLength = 0;

  constructor(readonly id: number) {}

  get tail(): number {
    return this.head - this.length + 1;
  }
}

/** Speeds are whole numbers, which V8 keeps unboxed. */
export const WHOLE_ROW = 4096;
