import { Failure } from '../../core/errors';
import type { Poem } from '../poem';
import { parseJson } from './json';
import { parseText } from './text';

/** The poems in a text, of which there is at least one. Plain text comes last: it takes anything. */
export function parsePoems(text: string, fileName: string): Poem[] {
  const poems = parseJson(text, fileName) ?? parseText(text);
  if (poems.length === 0) throw new Failure('there is no poem in it');
  return poems;
}
