import { ALIEN, type Difficulty, FIELD } from './field';

export const POINTS = [30, 20, 10];
const KIND_BY_ROW = [0, 1, 2, 2];
const COLUMNS = 7;
export const PITCH = { x: 9, y: 6 } as const;
export const FLEET_WIDTH = (COLUMNS - 1) * PITCH.x + ALIEN.width;
export const FLEET_HEIGHT = (KIND_BY_ROW.length - 1) * PITCH.y + ALIEN.height;
const DROP = 2;
/** The last alien is this many times as fast as the whole fleet. */
const LAST_HURRY = 6;
/** Any quicker, and their legs would only flicker. */
const LEAST_STEPS_A_POSE = 4;

export interface Alien {
  readonly kind: number;
  /** Its middle and its top, from the fleet's corner. */
  readonly x: number;
  readonly y: number;
}

/** The aliens, who march as one. */
export class Fleet {
  /** The living ones, from the top row down. */
  readonly aliens: Alien[] = KIND_BY_ROW.flatMap((kind, row) =>
    Array.from({ length: COLUMNS }, (_, column) => ({
      kind,
      x: column * PITCH.x + ALIEN.width / 2,
      y: row * PITCH.y,
    })),
  );
  x = Math.floor((FIELD.width - FLEET_WIDTH) / 2);
  y: number;
  direction = 1;
  pose = 0;
  /** Counts moves and losses, so that a picture of them can be kept until the next. */
  changes = 0;
  private progress = 0;
  private stepsInPose = 0;

  constructor(private readonly difficulty: Difficulty) {
    this.y = difficulty.top;
  }

  /** Pixels a step. */
  get speed(): number {
    const left = (this.aliens.length - 1) / (COLUMNS * KIND_BY_ROW.length - 1);
    return Math.min(1, (this.difficulty.marchSpeed * LAST_HURRY) / (1 + (LAST_HURRY - 1) * left));
  }

  get bottom(): number {
    return this.y + (this.aliens.at(-1)?.y ?? 0) + ALIEN.height;
  }

  /** Tells whether they moved. */
  march(): boolean {
    this.stepsInPose++;
    this.progress += this.speed;
    if (this.progress < 1) return false;
    this.progress--;
    this.changes++;
    if (this.isAtEdge()) {
      this.y += DROP;
      this.direction *= -1;
    } else {
      this.x += this.direction;
    }
    if (this.stepsInPose >= LEAST_STEPS_A_POSE) [this.pose, this.stepsInPose] = [1 - this.pose, 0];
    return true;
  }

  alienAt(x: number, y: number): Alien | undefined {
    const [across, down] = [x - this.x + ALIEN.width / 2, y - this.y];
    return this.aliens.find(
      (alien) =>
        down >= alien.y &&
        down < alien.y + ALIEN.height &&
        across >= alien.x &&
        across < alien.x + ALIEN.width,
    );
  }

  remove(alien: Alien): void {
    this.aliens.splice(this.aliens.indexOf(alien), 1);
    this.changes++;
  }

  /** The lowest of each column. */
  front(): Alien[] {
    return [...new Map(this.aliens.map((alien) => [alien.x, alien])).values()];
  }

  private isAtEdge(): boolean {
    const reach = (FIELD.width - ALIEN.width) / 2;
    return this.aliens.some(
      (alien) => Math.abs(this.x + alien.x + this.direction - FIELD.width / 2) > reach,
    );
  }
}
