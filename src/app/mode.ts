import type { Clock } from '../core/clock';
import type { Random } from '../core/random';
import type { Typography } from '../poetry/layout/typeset';
import type { Playlist } from '../poetry/sources/playlist';
import type { GlyphSource } from '../rain/glyph-sources';
import type { Grid } from '../screen/grid';
import type { KeyTable } from './keys';
import type { Lock } from './lock';
import type { ModeName, Settings } from './settings';
import type { Scenery, Weather } from './weather';

/** What the modes share, and what they may ask of the app. */
export interface Stage {
  readonly settings: Settings;
  readonly grid: Grid;
  readonly clock: Clock;
  readonly random: Random;
  readonly weather: Weather;
  readonly glyphs: GlyphSource;
  readonly lock: Lock;
  readonly playlist: () => Playlist;
  /** Keys change it, for the poems and their previews alike. */
  typography: Typography;
  show(mode: ModeName): void;
  /** To the menu if the run began there, and otherwise out. */
  back(): void;
  /** Has the screen composed anew. A key or a resize does so by itself. */
  redraw(): void;
}

/** One of the program's screens. It draws on the grid, and never writes to the terminal. */
export interface Mode {
  readonly keys: KeyTable;
  enter?(): void;
  leave?(): void;
  /** Comes before the keys that work everywhere. True means that the key is used up. */
  press(key: string): boolean;
  resize?(): void;
  afterFrame?(): void;
  scenery(): Scenery;
  draw(): void;
}
