import { unfolded } from '../lines';
import type { Shape } from '../shape';
import { isBreak } from './stanzas';

/** Each line is a poem. Nothing in a file can show that, so it has to be asked for. */
export const readLines: Shape = ({ lines, isForced }) => {
  if (!isForced) return undefined;
  const filled = lines().filter((line) => !isBreak(line));
  return { poems: filled.map((line) => ({ lines: unfolded([line.trim()]) })) };
};
