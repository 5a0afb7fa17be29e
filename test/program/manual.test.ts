import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { BIN, run } from '../support/program';
import { Pty } from '../support/pty';

// The shell stays, because a pty that closes may lose what is still unread.
const onTerminal = (path) =>
  new Pty(['sh', '-c', 'env PATH="$0" "$@" --manual; exec sleep 60', path, process.execPath, BIN], {
    rows: 900,
  });

test('into a pipe, --manual writes the roff', () => {
  expect(run(['--manual'])).toEqual({
    status: 0,
    stdout: readFileSync('man/tmatrix.1', 'utf8'),
    stderr: '',
  });
});

test('on a terminal it hands the page to man', async () => {
  const folder = folderOf();
  symlinkSync('/bin/cat', `${folder}/man`);
  await onTerminal(folder).shows('.TH TMATRIX 1');
});

test('with no man it shows plain text', async () => {
  const terminal = onTerminal(folderOf());
  await terminal.shows(
    /^NAME\n +tmatrix - the Matrix rain[^]*-C, --color COLOR\n {14}Colour[^]*setfont\(8\)/,
  );
  expect(terminal.screen.text()).toMatch(/until you press q\. It\n {7}takes/);
  expect(terminal.screen.text()).not.toMatch(/\\f[BIR]|^ *\.[A-Z]{1,2}\b/m);
});
