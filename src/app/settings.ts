import type { Typography } from '../poetry/layout/typeset';
import type { Look } from '../rain/look';
import type { Renderer } from '../terminal/paint/painter';

export const BACKDROPS = ['frozen', 'rain', 'none'] as const;
export type Backdrop = (typeof BACKDROPS)[number];
export type ModeName = 'rain' | 'poem' | 'menu';

/** A delay of 0 still waits this long, so that it is no busy loop. */
const SHORTEST_FRAME_MS = 8;
export const DEFAULT_DELAY = 4;

export function frameMsFor(delay: number): number {
  return Math.max(SHORTEST_FRAME_MS, delay * 10);
}

export interface RainSettings {
  readonly look: Look;
  readonly alphabet: string;
  /** A text to rain in place of the alphabet. */
  readonly file: string | undefined;
  readonly language: string | undefined;
  readonly water: boolean;
  readonly frameMs: number;
  readonly message: string | undefined;
}

export interface PoetrySettings {
  /** None stands for the bundled anthology. */
  readonly sources: readonly string[];
  readonly find: string | undefined;
  readonly shuffle: boolean;
  readonly typography: Typography;
  readonly backdrop: Backdrop;
  readonly reveal: boolean;
  readonly durationMs: number | undefined;
  readonly interludeMs: number | undefined;
}

/** Everything that the command line decides. */
export interface Settings {
  readonly startMode: ModeName;
  readonly rain: RainSettings;
  readonly poetry: PoetrySettings;
  readonly encoding: string | undefined;
  readonly ambiguousWide: boolean;
  readonly seed: number;
  readonly locked: boolean;
  readonly screensaver: boolean;
  readonly timeoutMs: number | undefined;
  readonly stats: boolean;
  readonly tty: string | undefined;
  readonly terminalName: string;
  readonly renderer: Renderer;
  readonly consoleFont: boolean;
}
