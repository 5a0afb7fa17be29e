import { blocksOf } from '../lines';
import type { Shape } from '../shape';
import { isRule } from '../signs/verse';
import { isFortuneSeparator } from './fortune';
import { singlePoem } from './poem';

export function isBreak(line: string): boolean {
  return line === '' || isFortuneSeparator(line) || isRule(line.trim());
}

/** Each stanza is a poem. Nothing in a file can show that, so it has to be asked for. */
export const readStanzas: Shape = ({ lines, isForced }) =>
  isForced ? { poems: blocksOf(lines(), isBreak).map(singlePoem) } : undefined;
