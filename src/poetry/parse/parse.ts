import { Failure } from '../../core/errors';
import type { Poem } from '../poem';
import type { FormatName } from './formats';
import { parseJson } from './json';
import { parseText } from './text';

export interface ParsedFile {
  /** There is at least one. */
  readonly poems: Poem[];
  readonly format: FormatName;
  readonly warnings: string[];
  /** Says which `--format` would divide a file that stayed one poem. */
  readonly hint?: () => string | undefined;
}

/** The poems in a text. Plain text comes last: it takes anything. */
export function parseFile(text: string, fileName: string, format?: FormatName): ParsedFile {
  const fromJson = format && format !== 'json' ? undefined : parseJson(text, fileName);
  const poems = fromJson ?? parseText(text);
  if (poems.length === 0) throw new Failure('there is no poem in it');
  const textFormat = poems.length > 1 ? 'fortune' : 'poem';
  return { poems, format: fromJson ? 'json' : textFormat, warnings: [] };
}

export function parsePoems(text: string, fileName: string): Poem[] {
  return parseFile(text, fileName).poems;
}
