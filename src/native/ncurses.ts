import { lazy } from '../core/lazy';
import { bind, openLibrary, type Pointer } from './koffi';

export interface TerminfoCalls {
  setupterm(name: string, fd: number, error: Int32Array): number;
  tigetstr(capability: string): Pointer | null;
  tigetnum(capability: string): number;
  tigetflag(capability: string): number;
}

export interface ScreenCalls {
  newterm(name: string, output: Pointer, input: Pointer): Pointer | null;
  newwin(rows: number, cols: number, y: number, x: number): Pointer | null;
  delwin(window: Pointer): number;
  resize_term(rows: number, cols: number): number;
  typeahead(fd: number): number;
  leaveok(window: Pointer, on: boolean): number;
  clearok(window: Pointer, on: boolean): number;
  idcok(window: Pointer, on: boolean): void;
  start_color(): number;
  use_default_colors(): number;
  init_pair(pair: number, foreground: number, background: number): number;
  wattr_set(window: Pointer, attributes: number, pair: number, options: null): number;
  mvwaddnwstr(window: Pointer, y: number, x: number, text: Int32Array, length: number): number;
  wmove(window: Pointer, y: number, x: number): number;
  tgoto(capability: Buffer, x: number, y: number): Pointer | null;
  wtouchln(window: Pointer, y: number, count: number, isChanged: number): number;
  wrefresh(window: Pointer): number;
}

export const A_REVERSE = 1 << 18;
export const A_DIM = 1 << 20;
export const A_BOLD = 1 << 21;

/** Stock macOS has the wide-character calls in a library without the "w". Version 9 is FreeBSD's. */
const library = lazy(() =>
  process.platform === 'darwin'
    ? openLibrary('libncursesw.dylib', 'libncurses.dylib')
    : openLibrary('libncursesw.so.6', 'libncursesw.so.5', 'libncursesw.so.9', 'libncursesw.so'),
);

export const terminfoCalls = lazy(() =>
  bind<TerminfoCalls>(library(), {
    // Without the error pointer, an unknown terminal would end the process.
    setupterm: 'int setupterm(const char *, int, void *)',
    tigetstr: 'void *tigetstr(const char *)',
    tigetnum: 'int tigetnum(const char *)',
    tigetflag: 'int tigetflag(const char *)',
  }),
);

export const screenCalls = lazy(() =>
  bind<ScreenCalls>(library(), {
    newterm: 'void *newterm(const char *, void *, void *)',
    newwin: 'void *newwin(int, int, int, int)',
    delwin: 'int delwin(void *)',
    resize_term: 'int resize_term(int, int)',
    typeahead: 'int typeahead(int)',
    leaveok: 'int leaveok(void *, bool)',
    clearok: 'int clearok(void *, bool)',
    idcok: 'void idcok(void *, bool)',
    start_color: 'int start_color()',
    use_default_colors: 'int use_default_colors()',
    init_pair: 'int init_pair(short, short, short)',
    wattr_set: 'int wattr_set(void *, unsigned int, short, void *)',
    mvwaddnwstr: 'int mvwaddnwstr(void *, int, int, void *, int)',
    wmove: 'int wmove(void *, int, int)',
    tgoto: 'void *tgoto(void *, int, int)',
    wtouchln: 'int wtouchln(void *, int, int, int)',
    wrefresh: 'int wrefresh(void *)',
  }),
);

/** New in ncurses 6.1, and needed only where terminfo takes colours as 0xrrggbb. */
export const directColorCalls = lazy(() =>
  bind<{ init_extended_pair(pair: number, foreground: number, background: number): number }>(
    library(),
    {
      init_extended_pair: 'int init_extended_pair(int, int, int)',
    },
  ),
);
