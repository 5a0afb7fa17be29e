import { blocksOf } from '../lines';
import type { Shape } from '../shape';
import { singlePoem } from './poem';

export function isFortuneSeparator(line: string): boolean {
  return line.trim() === '%';
}

/** A line with only `%` on it separates poems. */
export const readFortune: Shape = ({ lines, isForced }) =>
  isForced || lines().some(isFortuneSeparator)
    ? { poems: blocksOf(lines(), isFortuneSeparator).map(singlePoem) }
    : undefined;
