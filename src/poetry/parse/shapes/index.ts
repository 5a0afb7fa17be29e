import type { FormatName } from '../formats';
import type { Shape } from '../shape';
import { readFortune } from './fortune';
import { readGutenberg } from './gutenberg';
import { readHeadings } from './headings';
import { readJson } from './json';
import { readJsonLines } from './json-lines';
import { readLabelled } from './labelled';
import { readLines } from './lines';
import { readMarkdown } from './markdown';
import { readPoem } from './poem';
import { readStanzas } from './stanzas';
import { readCsv, readTsv } from './table';
import { readTitledLines } from './titled-lines';

/** Tried in this order, from the surest signs to `poem`, which takes anything. */
export const SHAPES: Record<FormatName, Shape> = {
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
