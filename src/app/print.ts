import { poemAsText } from '../poetry/layout/print';
import type { Shelf } from '../poetry/shelf';
import type { Ruler } from '../screen/ruler';
import { print } from '../terminal/stdio';
import { terminalSize } from '../terminal/tty/devices';
import { sizeOrDefault } from '../terminal/tty/tty';

/** Shuffled poems print as one, for a shell greeting. */
export function printPoems({ playlist, isShuffled, typography }: Shelf, ruler: Ruler): number {
  const { cols } = sizeOrDefault(terminalSize(1), process.env);
  const poems = isShuffled ? [playlist().current.poem] : playlist().all();
  poems.every((poem, at) =>
    print((at > 0 ? '\n\n' : '') + poemAsText(poem, cols, typography, ruler)),
  );
  return 0;
}
