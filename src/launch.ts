// Starts the bundle from the bytecode of earlier starts, which spares V8 most of its compiling.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { cacheLibraries, cachePath, readCache, writeCache } from './launch-cache';

/** The build fills in a digest of the bundle. */
declare const BUILD_ID: string;

const MOST_OPTIONS_KEPT = 200;

const path = cachePath(process.env);
const cached = path === undefined ? undefined : readCache(path, BUILD_ID);
const filename = `${__dirname}/main.js`;
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: cached?.bytecode,
});

// The cache holds only functions that a start has run, so each option new to it adds its own.
const known = cached && !script.cachedDataRejected ? cached.options : [];
const given = process.argv.slice(2).map((word) => /^--?[a-z-]+/i.exec(word)?.[0] ?? 'operand');
const options = new Set([...known, ...(given.length > 0 ? given : ['none'])]);
if (path !== undefined && options.size > known.length) {
  const save = (): void => {
    if (!process.listeners('exit').includes(save)) return;
    process.off('exit', save);
    writeCache(path, BUILD_ID, () => ({
      options: [...options].slice(-MOST_OPTIONS_KEPT),
      bytecode: script.createCachedData(),
    }));
  };
  // After the first frame, or at the end of a run that has none.
  setImmediate(save);
  process.on('exit', save);
}

let hasLibraries = false;

/** A run that needs no library but koffi does not pay for setting up their cache. */
function requireCached(name: string): unknown {
  if (path !== undefined && !hasLibraries && !/^node:|koffi/.test(name)) {
    hasLibraries = true;
    cacheLibraries(path);
  }
  return require(name);
}

const bundle = script.runInThisContext() as (...scope: unknown[]) => void;
bundle(Object.assign(requireCached, require), __filename, __dirname);
