// Runs the built program, whose parts are in two scripts: what most starts need, and the rest.
import { cacheLibraries, cachePath } from './launch-cache';
import { runScript } from './launch-script';

type Parts = Record<string, () => object | undefined>;

const cache = cachePath(process.env);
/** Many parts ask for the same few, and Node is slow to answer. */
const builtins: Record<string, unknown> = {};
let hasLibraries = false;

/** A run that needs no library but koffi does not pay for setting up their cache. */
function requireCached(name: string): unknown {
  if (name.startsWith('node:')) return (builtins[name] ??= require(name));
  if (cache !== undefined && !hasLibraries && !name.includes('koffi')) {
    hasLibraries = true;
    cacheLibraries(cache);
  }
  return require(name);
}

function partsIn(script: string, cacheFile: string | undefined): Parts {
  const define = runScript(`${__dirname}/${script}`, cacheFile) as (...scope: unknown[]) => Parts;
  return define(Object.assign(requireCached, require), __filename, __dirname, part);
}

const usual = partsIn('main.js', cache);
let rest: Parts | undefined;
const exported: Partial<Record<string, object>> = {};

function part(name: string): object {
  const make = usual[name] ?? (rest ??= partsIn('rest.js', cache && `${cache}-rest`))[name];
  return (exported[name] ??= make() ?? {});
}

part('main.js');
