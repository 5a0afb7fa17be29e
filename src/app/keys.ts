import type { ColorName } from '../screen/color';

export interface Binding {
  readonly keys: readonly string[];
  /** The keys as the help and the manual show them. */
  readonly label: string;
  readonly help: string;
}
export type KeyTable<Action extends string = string> = Readonly<Record<Action, Binding>>;
export type Actions<Table> = Readonly<Record<keyof Table, (key: string) => void>>;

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

function binding(keys: string, label: string, help: string): Binding {
  return { keys: keys.split(' '), label, help };
}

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

export const POEM_KEYS = {
  back: binding('q', 'q', 'quit, or go back to the menu'),
  rain: binding('t escape', 't, Esc', 'go to the rain'),
  onward: binding('space', 'Space', 'next page, then next poem'),
  next: binding('n right', 'n, Right', 'next poem'),
  previous: binding('left', 'Left', 'previous poem'),
  pageDown: binding('down pagedown', 'Down, PgDn', 'next page'),
  pageUp: binding('up pageup', 'Up, PgUp', 'previous page'),
  vertical: binding('v', 'v', 'vertical or horizontal'),
  simplified: binding('s', 's', 'simplified characters, or as written'),
  hold: binding('p P', 'p', 'hold this poem, or go on'),
};

export const MENU_KEYS = {
  back: binding('q', 'q', 'quit'),
  move: binding('up down k j', 'Up, Down, k, j', 'previous or next poem'),
  poet: binding('left right h l', 'Left, Right, h, l', 'previous or next poet'),
  page: binding('pageup pagedown', 'PgUp, PgDn', 'a screenful up or down'),
  edge: binding('home end g G', 'Home, End, g, G', 'first or last poem'),
  filter: binding('/', '/', 'filter by title, poet or verse; Tab ends the typing'),
  clear: binding('escape', 'Esc', 'clear the filter'),
  read: binding('enter', 'Enter', 'read the poem'),
  rain: binding('r', 'r', 'rain its text'),
};

export const COMMON_KEYS = {
  help: binding('?', '?', 'show these keys'),
  stats: binding('ctrl-f', 'Ctrl-F', 'show or hide the statistics'),
  redraw: binding('ctrl-l', 'Ctrl-L', 'redraw the screen'),
  suspend: binding('ctrl-z', 'Ctrl-Z', 'suspend'),
  quit: binding('ctrl-c ctrl-\\', 'Ctrl-C, Ctrl-\\', 'quit'),
};

/** Runs the action that `table` binds to `key`, and tells whether there was one. */
export function dispatch<Table extends KeyTable>(
  table: Table,
  actions: Actions<Table>,
  key: string,
): boolean {
  const action = Object.keys(table).find((name) => table[name].keys.includes(key));
  if (action !== undefined) actions[action](key);
  return action !== undefined;
}
