import iconv from 'iconv-lite';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { run } from '../support/program';

// Each file holds command lines with what that release gave for them. It is never recorded anew.
describe.each(readdirSync('test/program/releases'))('as saved in %s', (name) => {
  const { files, runs } = JSON.parse(readFileSync(`test/program/releases/${name}`, 'utf8'));
  const encoded = Object.entries(files).map(([path, { text, encoding = 'utf8' }]) => [
    path,
    iconv.encode(text, encoding),
  ]);

  test.each(runs)('tmatrix $args', ({ args, columns, ...released }) => {
    const cwd = folderOf(Object.fromEntries(encoded));
    const { status, stdout, stderr } = run(args.split(' '), { cwd, env: { COLUMNS: columns } });
    expect({ status, stdout, complaints: stderr.split('\n').length - 1 }).toEqual(released);
  });
});
