/** The terminal's default (0), one of its 256 numbered colours, or 24-bit red, green and blue. */
export type Color = number;
export type Channels = readonly [red: number, green: number, blue: number];

const INDEXED = 1 << 24;
const RGB = 1 << 25;
export const COLOR_BITS = (1 << 26) - 1;
export const DEFAULT_COLOR: Color = 0;

export const indexed = (index: number): Color => INDEXED | index;
export const rgb = (hex: number): Color => RGB | hex;
export const isIndexed = (color: Color): boolean => (color & INDEXED) !== 0;
export const isRgb = (color: Color): boolean => (color & RGB) !== 0;
/** The index or the 0xrrggbb within a colour. */
export const colorValue = (color: Color): number => color & 0xffffff;

/** The terminal's own eight colours. */
export const NAMED_COLORS = {
  green: indexed(2),
  red: indexed(1),
  blue: indexed(4),
  white: indexed(7),
  yellow: indexed(3),
  cyan: indexed(6),
  magenta: indexed(5),
  black: indexed(0),
} as const;
export type ColorName = keyof typeof NAMED_COLORS;

export const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** Themes redefine the first sixteen; xterm's values stand in when one has to be blended. */
const FIRST_SIXTEEN = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
  0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

export function fromChannels(channels: readonly number[]): Color {
  return rgb(channels.reduce((hex, channel) => (hex << 8) | Math.round(channel), 0));
}

/** The default colour counts as black, the usual background. */
export function channelsOf(color: Color): Channels {
  const value = colorValue(color);
  if (!isIndexed(color)) return [value >> 16, (value >> 8) & 255, value & 255];
  if (value < 16) return channelsOf(rgb(FIRST_SIXTEEN[value]));
  if (value >= 232) {
    const grey = 8 + (value - 232) * 10;
    return [grey, grey, grey];
  }
  const level = (stride: number): number => CUBE_LEVELS[Math.floor((value - 16) / stride) % 6];
  return [level(36), level(6), level(1)];
}

export function mix(from: Color, to: Color, share: number): Color {
  if (share <= 0 || from === to) return from;
  if (share >= 1) return to;
  const target = channelsOf(to);
  return fromChannels(channelsOf(from).map((start, at) => start + (target[at] - start) * share));
}
