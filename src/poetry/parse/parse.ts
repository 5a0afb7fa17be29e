import { Failure } from '../../core/errors';
import { lazy } from '../../core/lazy';
import { t } from '../../core/messages';
import type { Poem } from '../poem';
import type { FormatName } from './formats';
import { hintFor } from './hint';
import { plainLines } from './lines';
import type { Shape, Source } from './shape';
import { readFortune } from './shapes/fortune';
import { readGutenberg } from './shapes/gutenberg';
import { readHeadings } from './shapes/headings';
import { readJson } from './shapes/json';
import { readJsonLines } from './shapes/json-lines';
import { readLabelled } from './shapes/labelled';
import { readLines } from './shapes/lines';
import { readMarkdown } from './shapes/markdown';
import { readPoem } from './shapes/poem';
import { readStanzas } from './shapes/stanzas';
import { readCsv, readTsv } from './shapes/table';
import { readTitledLines } from './shapes/titled-lines';

/** Tried in this order, from the surest signs to `poem`, which takes anything. */
const SHAPES: Record<FormatName, Shape> = {
  jsonl: readJsonLines,
  json: readJson,
  tsv: readTsv,
  csv: readCsv,
  gutenberg: readGutenberg,
  markdown: readMarkdown,
  fortune: readFortune,
  labelled: readLabelled,
  'titled-lines': readTitledLines,
  headings: readHeadings,
  stanzas: readStanzas,
  lines: readLines,
  poem: readPoem,
};

const PLAIN_HEADING = /^[\u3400-\u9fff]*$/;
const PLAIN_VERSE = /^(?:[\u3400-\u9fff，]+[，。！？；])?$/;

export interface ParsedFile {
  /** There is at least one. */
  readonly poems: Poem[];
  readonly format: FormatName;
  readonly warnings: string[];
  /** Says which `--format` would divide a file that stayed one poem. */
  readonly hint?: (() => string | undefined) | undefined;
}

function warningsOf(passedOver: number): string[] {
  if (passedOver === 0) return [];
  return passedOver === 1
    ? [t('1 entry has no verses and was passed over')]
    : [t('{count} entries have no verses and were passed over', { count: passedOver })];
}

/** With only verses under its heading, a text need not wait for the other shapes' patterns. */
function isPlainPoem({ fileName, lines }: Source): boolean {
  return (
    fileName.endsWith('.txt') &&
    lines().every((line, at) => (at < 2 ? PLAIN_HEADING : PLAIN_VERSE).test(line))
  );
}

function formatsFor(source: Source): FormatName[] {
  return isPlainPoem(source) ? ['poem'] : (Object.keys(SHAPES) as FormatName[]);
}

export function parseFile(text: string, fileName: string, forced?: FormatName): ParsedFile {
  const source = { text, fileName, lines: lazy(() => plainLines(text)), isForced: !!forced };
  for (const format of forced ? [forced] : formatsFor(source)) {
    const reading = SHAPES[format](source);
    if (!reading) continue;
    const { poems, passedOver = 0 } = reading;
    if (poems.length === 0) throw new Failure(t('there is no poem in it'));
    const hint = format === 'poem' && !forced ? () => hintFor(poems[0]) : undefined;
    return { poems, format, warnings: warningsOf(passedOver), hint };
  }
  throw new Failure(
    t('it does not have the shape that --format {format} reads', { format: `${forced}` }),
  );
}
