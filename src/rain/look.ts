import { type Color, DEFAULT_COLOR, NAMED_COLORS, rgb } from '../screen/color';

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** How the rain is coloured and how it moves. Keys change it while it runs. */
export interface Look {
  /** One colour, a gradient from head to tail, or a colour of its own for each stream. */
  readonly colors: readonly Color[] | 'random';
  readonly headColor: Color;
  readonly background: Color;
  /** What shows where `background` is the default. Black stands in until it is known. */
  readonly terminalBackground: Color;
  readonly fade: boolean;
  /** The head lights the cells behind it. */
  readonly glow: boolean;
  readonly rainbow: boolean;
  readonly bold: 'none' | 'heads' | 'some' | 'all';
  readonly lambda: boolean;
  /** Each column moves on 1, 2 or 3 of every 4 frames. */
  readonly async: boolean;
  readonly oldStyle: boolean;
  /** The share of each column that is lit. */
  readonly density: number;
  /** Rows a frame. */
  readonly speed: Range;
  readonly length: (rows: number) => Range;
  /** The share of characters that change in a frame. */
  readonly flicker: number;
}

export const CLASSIC: Look = {
  colors: [NAMED_COLORS.green],
  headColor: NAMED_COLORS.white,
  background: DEFAULT_COLOR,
  terminalBackground: rgb(0),
  fade: false,
  glow: false,
  rainbow: false,
  bold: 'none',
  lambda: false,
  async: false,
  oldStyle: false,
  density: 0.5,
  speed: { min: 1, max: 1 },
  length: (rows) => ({ min: 3, max: Math.max(3, rows - 1) }),
  flicker: 0,
};

export const FILM: Look = {
  ...CLASSIC,
  colors: [rgb(0x0cff2e)],
  headColor: rgb(0xeefff2),
  fade: true,
  glow: true,
  bold: 'heads',
  density: 0.68,
  speed: { min: 0.25, max: 0.85 },
  length: (rows) => ({ min: 4 + Math.floor(rows * 0.35), max: 4 + rows }),
  flicker: 0.015,
};
