import { channelsOf, type Color, fromChannels, indexed } from '../screen/color';
import { isInGnuScreen } from './multiplexer';

/** OSC 11, then DA1. Nearly every terminal answers the second, and so shows that no more will come. */
export const BACKGROUND_QUERY = '\x1b]11;?\x1b\\\x1b[c';

/** Others, such as the Linux console and real VTs, may print the query. */
const EMULATORS =
  /^(xterm|tmux|rxvt|alacritty|foot|kitty|wezterm|ghostty|st(-|$)|vte|gnome|konsole|putty|mintty|iterm|nsterm|ms-terminal|vscode|contour|mlterm|rio)/i;

export function understandsQuery(name: string, env: NodeJS.ProcessEnv): boolean {
  // GNU screen passes OSC 11 on but answers DA1 itself, so the colour would come after the end.
  if (isInGnuScreen(name, env)) return false;
  return name.startsWith('screen') ? Boolean(env.TMUX) : EMULATORS.test(name);
}

/** How long after asking an exit still waits for the answer. */
export function answerPatienceMs(env: NodeJS.ProcessEnv): number {
  return env.SSH_CONNECTION || env.SSH_TTY ? 4000 : 1500;
}

/** Reads X11's `rgb:r/g/b`, with one to four hex digits each. */
export function answeredColor(answer: string): Color | undefined {
  const match = /rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i.exec(answer);
  const level = (hex: string): number => (255 * parseInt(hex, 16)) / (16 ** hex.length - 1);
  return match ? fromChannels(match.slice(1).map(level)) : undefined;
}

/** COLORFGBG ends in the background's number, as in `0;15` or `15;default;0`. */
export function declaredBackground(env: NodeJS.ProcessEnv): Color | undefined {
  const index = Number(/;(\d+)$/.exec(env.COLORFGBG ?? '')?.[1]);
  return index < 256 ? fromChannels(channelsOf(indexed(index))) : undefined;
}
