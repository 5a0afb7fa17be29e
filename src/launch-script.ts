// Runs a script from the bytecode of earlier starts, which spares V8 most of its compiling.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { readCache, writeCache } from './launch-cache';

/** The build fills in a digest of its scripts. */
declare const BUILD_ID: string;

const MOST_OPTIONS_KEPT = 200;

/** After the next frame, or at the end of a run that has none. */
function whenIdle(work: () => void): void {
  const once = (): void => {
    if (!process.listeners('exit').includes(once)) return;
    process.off('exit', once);
    work();
  };
  setImmediate(once);
  process.on('exit', once);
}

export function runScript(filename: string, cacheFile: string | undefined): unknown {
  const cached = cacheFile === undefined ? undefined : readCache(cacheFile, BUILD_ID);
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: cached?.bytecode,
  });
  // The cache holds only functions that a start has run, so each option new to it adds its own.
  const known = cached && !script.cachedDataRejected ? cached.options : [];
  const given = process.argv.slice(2).map((word) => /^--?[a-z-]+/i.exec(word)?.[0] ?? 'operand');
  const options = new Set([...known, ...(given.length > 0 ? given : ['none'])]);
  if (cacheFile !== undefined && options.size > known.length) {
    whenIdle(() =>
      writeCache(cacheFile, BUILD_ID, () => ({
        options: [...options].slice(-MOST_OPTIONS_KEPT),
        bytecode: script.createCachedData(),
      })),
    );
  }
  return script.runInThisContext();
}
