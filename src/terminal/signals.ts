import { isPosix } from './tty/devices';

const SIGNALS = [
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGHUP',
  'SIGTSTP',
  'SIGWINCH',
  'SIGCONT',
] as const;
export type HandledSignal = (typeof SIGNALS)[number];

export const SIGNALS_HERE: readonly HandledSignal[] = isPosix
  ? SIGNALS
  : ['SIGINT', 'SIGHUP', 'SIGWINCH'];

/** Those that a tty sends for a key. */
export const KEY_SIGNALS: readonly HandledSignal[] = ['SIGINT', 'SIGQUIT', 'SIGTSTP'];
