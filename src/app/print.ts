import { poemAsText } from '../poetry/layout/print';
import { poemAsJson } from '../poetry/parse/to-json';
import type { Poem } from '../poetry/poem';
import { simplified } from '../poetry/scripts';
import type { Shelf } from '../poetry/shelf';
import type { Ruler } from '../screen/ruler';
import { legacyCharset } from '../native/locale';
import { print } from '../terminal/stdio';
import { terminalSize } from '../terminal/tty/devices';
import { sizeOrDefault } from '../terminal/tty/tty';

/** Shuffled poems print as one, for a shell greeting. */
function poemsToPrint({ playlist, isShuffled }: Shelf): Poem[] {
  return isShuffled ? [playlist().current.poem] : playlist().all();
}

export function printPoems(shelf: Shelf, ruler: Ruler): number {
  const { cols } = sizeOrDefault(terminalSize(1), process.env);
  poemsToPrint(shelf).every((poem, at) =>
    print(
      (at > 0 ? '\n\n' : '') + poemAsText(poem, cols, shelf.typography, ruler, shelf.aidsFor(poem)),
    ),
  );
  return 0;
}

function withAids(poem: Poem, shelf: Shelf): object {
  const { readings, english } = shelf.aidsFor(poem);
  const shown = shelf.typography.simplified ? { ...poem, ...simplified(poem) } : poem;
  const isRead = readings?.lines.some(({ length }) => length > 0);
  return {
    ...poemAsJson(shown),
    pinyin: isRead ? readings?.lines : undefined,
    translation: english?.lines,
  };
}

/** JSON is UTF-8 by its standard. In another locale, escapes keep every character. */
function inAnyLocale(json: string): string {
  if (legacyCharset() === undefined) return json;
  return json.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printJson(shelf: Shelf): number {
  const poems = poemsToPrint(shelf).map((poem) => withAids(poem, shelf));
  print(`${inAnyLocale(JSON.stringify(poems, undefined, 2))}\n`);
  return 0;
}
