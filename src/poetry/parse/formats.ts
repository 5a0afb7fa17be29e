/** What `--format` takes. This file imports nothing, as every run's option table reads it. */
export const FORMAT_NAMES = [
  'poem',
  'stanzas',
  'lines',
  'fortune',
  'headings',
  'labelled',
  'titled-lines',
  'csv',
  'tsv',
  'markdown',
  'json',
  'jsonl',
  'gutenberg',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];
