/** A foreground `Color` with attribute bits above it: `NAMED_COLORS.green | BOLD`. */
export type Style = number;

export const PLAIN: Style = 0;
export const BOLD: Style = 1 << 26;
export const DIM: Style = 1 << 27;
export const INVERSE: Style = 1 << 28;
export const ATTRIBUTE_BITS = BOLD | DIM | INVERSE;
