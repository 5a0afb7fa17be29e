import type { ColorName } from '../../screen/color';
import { binding } from '../stage/keys';

export const COLOR_KEYS: Readonly<Record<string, ColorName>> = {
  '!': 'red',
  '@': 'green',
  '#': 'yellow',
  $: 'blue',
  '%': 'magenta',
  '^': 'cyan',
  '&': 'white',
  ')': 'black',
};

export const RAIN_KEYS = {
  back: binding('q escape', 'q, Esc', 'quit, or go back to the menu'),
  poem: binding('t', 't', 'show a poem'),
  pause: binding('p P', 'p, P', 'pause, or go on'),
  delay: binding('0 1 2 3 4 5 6 7 8 9', '0 to 9', 'set the delay between frames'),
  density: binding('+ = -', '+, -', 'more rain, less rain'),
  async: binding('a', 'a', 'columns at their own speeds, or not'),
  bold: binding('b B n', 'b, B, n', 'some bold, all bold, no bold'),
  color: binding(
    Object.keys(COLOR_KEYS).join(' '),
    Object.keys(COLOR_KEYS).join(' '),
    Object.values(COLOR_KEYS).join(', '),
  ),
  rainbow: binding('r', 'r', 'rainbow'),
  lambda: binding('m', 'm', 'lambdas, or not'),
  lock: binding('L', 'L', 'lock, until killed from another terminal'),
};
