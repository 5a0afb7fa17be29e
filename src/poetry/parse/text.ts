import { plainText } from '../../screen/plain-text';
import type { Poem } from '../poem';
import { withHeading } from './heading';
import { tidyLines } from './lines';

/** Plain text, in which a line with only `%` on it separates poems. */
export function parseText(text: string): Poem[] {
  const blocks: string[][] = [[]];
  for (const line of plainText(text).split('\n')) {
    if (line.trim() === '%') blocks.push([]);
    else blocks[blocks.length - 1].push(line);
  }
  return blocks
    .map(tidyLines)
    .filter((lines) => lines.length > 0)
    .map(withHeading);
}
