import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure, fileFailure } from '../../core/errors';
import { PoemFile } from './poem-file';
import { STANDARD_INPUT } from './read';

/** Intl.Collator would do, but it is slow to start. */
function inNaturalOrder(names: string[]): string[] {
  const keyOf = (name: string): string =>
    name.toLowerCase().replace(/\d+/g, (run) => run.padStart(24, '0'));
  return names
    .map((name) => ({ name, key: `${keyOf(name)}\0${name}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ name }) => name);
}

/** `poetry/NAME` and a bare `NAME` fall back on the bundled poem of that name. */
function orBundled(path: string, anthology: string): string {
  if (path === STANDARD_INPUT || path === '' || existsSync(path)) return path;
  if (join(path, '.').replace(/\/$/, '') === 'poetry') return anthology;
  const bundled = join(anthology, basename(path));
  return ['.', 'poetry'].includes(join(dirname(path))) && existsSync(bundled) ? bundled : path;
}

function filesAt(path: string, encoding: string | undefined): PoemFile[] {
  try {
    const isDirectory =
      path !== STANDARD_INPUT && statSync(path, { throwIfNoEntry: false })?.isDirectory();
    if (!isDirectory) return [new PoemFile(path, true, encoding)];
    const names = readdirSync(path).filter((name) => !name.startsWith('.'));
    if (names.length === 0) throw new Failure('there is no poem in it');
    const folder = path.endsWith('/') ? path : `${path}/`;
    return inNaturalOrder(names).map((name) => new PoemFile(folder + name, false, encoding));
  } catch (error) {
    throw fileFailure(path, error);
  }
}

/** The files that `paths` stand for, not yet read. No path at all stands for the anthology. */
export function locate(paths: readonly string[], anthology: string, encoding?: string): PoemFile[] {
  if (paths.length === 0) return filesAt(anthology, undefined);
  return paths.flatMap((path) => filesAt(orBundled(path, anthology), encoding));
}
