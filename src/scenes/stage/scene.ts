import type { Clock } from '../../core/clock';
import type { Random } from '../../core/random';
import type { Grid } from '../../screen/grid';
import type { Lock } from './lock';
import type { Scenery, Weather } from './weather';

/** What each scene can be handed as it comes on, by its name. A scene adds its own entry. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Handovers {}
export type SceneName = keyof Handovers;

/** What every scene is given. */
export interface Stage {
  readonly grid: Grid;
  readonly clock: Clock;
  readonly random: Random;
  readonly weather: Weather;
  readonly lock: Lock;
  /** Where `back` leads, if not out. */
  readonly home: SceneName | undefined;
  show<Name extends SceneName>(name: Name, handover?: Handovers[Name]): void;
  back(): void;
  /** Has the screen composed anew. A key or a resize does so by itself. */
  redraw(): void;
  /** Something lies over the scene, which must then `redraw` rather than draw between frames. */
  hasOverlay(): boolean;
}

/** One of the program's screens. It draws on the grid, and never writes to the terminal. */
export interface Scene<Handover = unknown> {
  /** Keys are being typed into a text, so full-width ones stay as they are. */
  readonly takesText?: boolean;
  enter?(handover?: Handover): void;
  leave?(): void;
  /** Takes a key that shows only with the next frame, and so spares composing the screen anew. */
  steer?(key: string): boolean;
  /** Comes before the keys that work everywhere. True means that the key is used up. */
  press(key: string): boolean;
  /** Without this, what is pasted is dropped. */
  paste?(text: string): void;
  resize?(): void;
  /** The process was stopped, and is back in the foreground. */
  resume?(): void;
  afterFrame?(): void;
  scenery(): Scenery;
  draw(): void;
}
