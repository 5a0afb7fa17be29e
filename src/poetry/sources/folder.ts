import { closeSync, type Dirent, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { forSystem, nameOf } from '../../core/byte-names';
import { Failure } from '../../core/errors';
import { t } from '../../core/messages';

export interface Listed {
  readonly path: string;
  readonly isLink: boolean;
}

interface Named {
  readonly name: string;
  readonly type: Dirent<string | Buffer>;
}

/** Only in capitals may a licence's name go on: "licence-to-dream.txt" is a poem. */
const PAPERWORK = [
  /^(readme([._-].*)?|licen[cs]e(\..*)?|thumbs\.db|desktop\.ini)$/i,
  /^(LICEN[CS]E|COPYING)([._-].*)?$/,
];

/** Names as bytes are slower, so they are asked for only when one turns out not to be UTF-8. */
function entriesOf(folder: string): Named[] {
  const path = forSystem(folder);
  const entries = readdirSync(path, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\ufffd'))) {
    return entries.map((type) => ({ name: type.name, type }));
  }
  const raw = readdirSync(path, { withFileTypes: true, encoding: 'buffer' });
  return raw.map((type) => ({ name: nameOf(type.name), type }));
}

/** Intl.Collator would do, but it is slow to start. */
function inNaturalOrder(entries: Named[]): Named[] {
  const keyOf = (name: string): string =>
    name.toLowerCase().replace(/\d+/g, (run) => run.padStart(24, '0'));
  return entries
    .map((entry) => ({ entry, key: `${keyOf(entry.name)}\0${entry.name}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ entry }) => entry);
}

/** The index that strfile makes for fortune starts with its version, as no text does. */
function isFortuneIndex(path: string): boolean {
  if (!path.endsWith('.dat') || !statSync(forSystem(path)).isFile()) return false;
  const start = Buffer.alloc(4);
  const fd = openSync(forSystem(path), 'r');
  try {
    readSync(fd, start);
    return [1, 2].includes(start.readUInt32BE());
  } finally {
    closeSync(fd);
  }
}

function isPassedOver({ name, type }: Named, path: string): boolean {
  if (type.isDirectory() || PAPERWORK.some((pattern) => pattern.test(name))) return true;
  try {
    return (
      (type.isSymbolicLink() && statSync(forSystem(path)).isDirectory()) || isFortuneIndex(path)
    );
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** The files of a folder that may hold poems, in natural order. A plain file costs no system call. */
export function listFolder(folder: string): Listed[] {
  const visible = entriesOf(folder).filter(({ name }) => !name.startsWith('.'));
  if (visible.length === 0) throw new Failure(t('there is no poem in it'));
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  return inNaturalOrder(visible)
    .filter((entry) => !isPassedOver(entry, prefix + entry.name))
    .map(({ name, type }) => ({ path: prefix + name, isLink: type.isSymbolicLink() }));
}
