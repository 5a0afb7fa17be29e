import type { Poem } from '../poem';
import { candidatesIn, rowsOf } from './headings/candidates';
import { blocksOf } from './lines';
import { isBreak } from './shapes/stanzas';

/** More lines than most poems have. */
const LONG = 200;

function isWholePoem(line: string): boolean {
  return line.split(/[，。！？]| \/ /, 5).length > (line.includes(' / ') ? 2 : 4);
}

/** The option that would divide a file that stayed one poem, where it could be several. */
export function hintFor({ title, author, lines }: Poem): string | undefined {
  if ((author ?? title) && lines.length < LONG) return undefined;
  const filled = lines.filter((line) => !isBreak(line));
  if (filled.length > 1 && filled.filter(isWholePoem).length > filled.length * 0.8) {
    return 'if each line is a poem, --format lines divides it';
  }
  if (candidatesIn(rowsOf(lines)).length > Math.max(1, filled.length / 100)) {
    return 'if each heading or number starts a poem, --format headings divides it';
  }
  return blocksOf(lines, isBreak).length > 1
    ? 'if each stanza is a poem, --format stanzas divides it'
    : undefined;
}
