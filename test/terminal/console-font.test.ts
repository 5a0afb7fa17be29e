import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { loadMatrixFont } from '../../src/terminal/console-font';
import { folderOf } from '../support/files';

/** Puts a stand-in for setfont on the path, and gives the calls that it has had. */
function mockSetfont(status) {
  const folder = folderOf({ setfont: `#!/bin/sh\necho "$@" >>"$0.log"; exit ${status}` });
  chmodSync(`${folder}/setfont`, 0o755);
  vi.stubEnv('PATH', folder);
  return () => readFileSync(`${folder}/setfont.log`, 'utf8').trim().split('\n');
}

afterEach(() => vi.unstubAllEnvs());

test('the matrix font is loaded, and the old one put back', () => {
  const calls = mockSetfont(0);
  loadMatrixFont('console')();
  const [, saved] = / -O (\S+) matrix$/.exec(calls()[0]);
  expect(calls()).toEqual([`-C console -O ${saved} matrix`, `-C console ${saved}`]);
  expect(existsSync(saved.replace(/[^/]+$/, ''))).toBe(false);
});

test('a missing font and a missing setfont are told apart', () => {
  mockSetfont(66);
  expect(() => loadMatrixFont('console')).toThrow('setfont could not load it');
  vi.stubEnv('PATH', folderOf());
  expect(() => loadMatrixFont('console')).toThrow('setfont is not installed');
});
