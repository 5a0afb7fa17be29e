import type { Random } from '../../../core/random';
import { clamp } from '../../../screen/geometry';
import { BUNKERS, Bunkers } from './bunkers';
import { ALIEN, BEAM_SPEED, CANNON, type Difficulty, FIELD, type Point, SAUCER } from './field';
import { type Alien, Fleet, POINTS } from './fleet';

const SAUCER_POINTS = [50, 50, 100, 100, 150, 300];
const SAUCER_WAIT = { min: 350, max: 650 };
/** How far behind its head a bomb can be shot. */
const BOMB_LENGTH = 4;

export type Victim = 'alien' | 'saucer' | 'cannon' | 'bomb' | 'bunker';
/** Is told of each hit, with the middle of what was hit. */
export type OnHit = (victim: Victim, x: number, y: number, points: number) => void;

/** One fleet's attack: all that flies, and what it hits. */
export class Wave {
  readonly fleet: Fleet;
  readonly bunkers = new Bunkers();
  bombs: Point[] = [];
  beam: Point | undefined;
  saucer: { x: number; readonly direction: number } | undefined;
  private bombWait: number;
  private saucerWait: number;

  constructor(
    readonly difficulty: Difficulty,
    private readonly random: Random,
    private readonly onHit: OnHit,
  ) {
    this.fleet = new Fleet(difficulty);
    this.bombWait = difficulty.bombInterval;
    this.saucerWait = random.between(SAUCER_WAIT.min, SAUCER_WAIT.max);
  }

  fire(x: number): void {
    this.beam ??= { x, y: CANNON.top };
  }

  step(cannonX: number): void {
    if (this.fleet.march() && this.fleet.bottom > BUNKERS.top) this.trampleBunkers();
    this.moveSaucer();
    this.moveBeam();
    if (--this.bombWait <= 0) this.dropBomb(cannonX);
    this.bombs = this.bombs.filter((bomb) => this.moveBomb(bomb, cannonX));
  }

  clearAir(): void {
    this.bombs = [];
    this.beam = this.saucer = undefined;
    this.bombWait = 2 * this.difficulty.bombInterval;
  }

  private trampleBunkers(): void {
    const { fleet, bunkers } = this;
    for (const { x, y } of fleet.aliens) {
      bunkers.clearBox(fleet.x + x - ALIEN.width / 2, fleet.y + y, ALIEN.width, ALIEN.height);
    }
  }

  private moveSaucer(): void {
    const reach = (FIELD.width + SAUCER.width) / 2;
    if (this.saucer) {
      this.saucer.x += this.saucer.direction * SAUCER.speed;
      if (Math.abs(this.saucer.x - FIELD.width / 2) > reach) this.saucer = undefined;
    } else if (--this.saucerWait <= 0) {
      const direction = this.random.below(2) === 0 ? 1 : -1;
      this.saucer = { x: FIELD.width / 2 - direction * reach, direction };
      this.saucerWait = this.random.between(SAUCER_WAIT.min, SAUCER_WAIT.max);
    }
  }

  /** It tries every pixel on its way, and first the one it is in: an alien may have walked there. */
  private moveBeam(): void {
    for (let moved = 0; this.beam; moved++) {
      if (this.beam.y < 0 || this.strike(this.beam)) this.beam = undefined;
      else if (moved === BEAM_SPEED) return;
      else this.beam.y--;
    }
  }

  private strike({ x, y }: Point): boolean {
    const { fleet, saucer, random } = this;
    const alien = fleet.alienAt(x, y);
    const bomb = this.bombs.find(
      (bomb) => Math.abs(bomb.x - x) < 1 && y <= bomb.y && y > bomb.y - BOMB_LENGTH,
    );
    if (alien) {
      fleet.remove(alien);
      const middle = fleet.y + alien.y + ALIEN.height / 2;
      this.onHit('alien', fleet.x + alien.x, middle, POINTS[alien.kind]);
    } else if (this.bunkers.has(x, y)) {
      this.bunkers.chip(x, y, -1, random);
      this.onHit('bunker', x, y, 0);
    } else if (bomb) {
      this.bombs.splice(this.bombs.indexOf(bomb), 1);
      this.onHit('bomb', x, y, 0);
    } else if (saucer && y < SAUCER.height && Math.abs(x - saucer.x) <= SAUCER.width / 2) {
      this.saucer = undefined;
      const points = SAUCER_POINTS[random.below(SAUCER_POINTS.length)];
      this.onHit('saucer', clamp(saucer.x, 0, FIELD.width), SAUCER.height / 2, points);
    } else {
      return false;
    }
    return true;
  }

  private dropBomb(cannonX: number): void {
    const { fleet, random, difficulty } = this;
    const front = fleet.front();
    if (front.length === 0) return;
    const distance = (alien: Alien): number => Math.abs(fleet.x + alien.x - cannonX);
    front.sort((one, other) => distance(one) - distance(other));
    const bomber = front[random.fraction() < difficulty.aim ? 0 : random.below(front.length)];
    this.bombs.push({ x: fleet.x + bomber.x, y: fleet.y + bomber.y + ALIEN.height });
    this.bombWait = Math.round(difficulty.bombInterval * (0.5 + random.fraction()));
  }

  /** Tells whether it flies on. A bomb moves less than a pixel a step, so it skips nothing. */
  private moveBomb(bomb: Point, cannonX: number): boolean {
    bomb.y += this.difficulty.bombSpeed;
    if (this.bunkers.has(bomb.x, bomb.y)) {
      this.bunkers.chip(bomb.x, bomb.y, 1, this.random);
      this.onHit('bunker', bomb.x, bomb.y, 0);
      return false;
    }
    // The barrel is too thin to count, and a graze is forgiven.
    if (bomb.y >= CANNON.top + 2 && Math.abs(bomb.x - cannonX) < CANNON.width / 2 - 0.5) {
      this.onHit('cannon', cannonX, CANNON.top + 2, 0);
      return false;
    }
    return bomb.y < FIELD.height;
  }
}
