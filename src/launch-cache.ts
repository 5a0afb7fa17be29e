// The bytecode cache on the user's machine. Whatever is wrong with it, the run goes on without it.
import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

export interface Cached {
  /** The options of the starts that the bytecode was taken from. */
  readonly options: readonly string[];
  readonly bytecode: Buffer;
}

const OTHERS_MAY_WRITE = 0o022;

const isOurs = ({ uid }: Stats): boolean => uid === process.geteuid?.();
const isPrivate = (stats: Stats): boolean => isOurs(stats) && !(stats.mode & OTHERS_MAY_WRITE);

/** Bytecode fits only the V8 that made it. */
export function cachePath(env: NodeJS.ProcessEnv): string | undefined {
  const folder = [env.XDG_CACHE_HOME, env.HOME && `${env.HOME}/.cache`].find((path) =>
    path?.startsWith('/'),
  );
  if (folder === undefined || env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  return `${folder}/tmatrix/${process.arch}-${process.versions.v8}`;
}

function readPrivateFile(path: string): Buffer | undefined {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(fd);
    if (!isPrivate(stats)) return undefined;
    const bytes = Buffer.allocUnsafeSlow(stats.size);
    return readSync(fd, bytes, 0, bytes.length, 0) === bytes.length ? bytes : undefined;
  } finally {
    closeSync(fd);
  }
}

export function readCache(path: string, buildId: string): Cached | undefined {
  try {
    const bytes = readPrivateFile(path);
    if (!bytes) return undefined;
    // V8 would run damaged bytecode. Comparing two copies is far quicker than loading a checksum.
    const copy = bytes.subarray(0, bytes.length >> 1);
    if (!copy.equals(bytes.subarray(copy.length))) return undefined;
    const headingEnd = copy.indexOf(0x0a);
    const [id, ...options] = copy.toString('latin1', 0, headingEnd).split(' ');
    return id === buildId ? { options, bytecode: copy.subarray(headingEnd + 1) } : undefined;
  } catch {
    return undefined;
  }
}

/** Under sudo, the home may be another user's, where root must leave nothing. */
function makeOwnFolder(folder: string): boolean {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats) return isOurs(stats);
  if (!makeOwnFolder(dirname(folder))) return false;
  mkdirSync(folder, { mode: 0o700 });
  return true;
}

const makePrivateFolder = (folder: string): boolean =>
  makeOwnFolder(folder) && isPrivate(statSync(folder));

/** Has Node 22 and later keep the bytecode of whatever is required from now on, beside `path`. */
export function cacheLibraries(path: string): void {
  const { enableCompileCache } = require('node:module') as {
    enableCompileCache?: (folder: string) => unknown;
  };
  try {
    const folder = `${dirname(path)}/libraries`;
    if (enableCompileCache && [dirname(path), folder].every(makePrivateFolder)) {
      enableCompileCache(folder);
    }
  } catch {
    return;
  }
}

/** Puts a whole file in place at once, because several runs may start together. */
function replaceFile(path: string, bytes: Buffer): void {
  const draft = `${path}.${process.pid}`;
  try {
    writeFileSync(draft, bytes, { mode: 0o600, flag: 'wx' });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** `make` runs only if there is somewhere to keep its result. */
export function writeCache(path: string, buildId: string, make: () => Cached): void {
  try {
    if (!makePrivateFolder(dirname(path))) return;
    const { options, bytecode } = make();
    const heading = Buffer.from(`${[buildId, ...options].join(' ')}\n`);
    replaceFile(path, Buffer.concat([heading, bytecode, heading, bytecode]));
  } catch {
    return;
  }
}
