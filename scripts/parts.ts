// Joins the parts that esbuild has split the program into, each as a function that runs when it is
// first required. V8 compiles and caches a function only once it runs, so a part costs nothing
// until then.
import type { Metafile, OutputFile, Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename } from 'node:path';

const LATE_REQUIRE = /\brequire\(('(?:\.[^']+|yargs-parser\/browser)')\)/g;
const IMPORT = /\bimport ?(?:(\{[\w$, ]*\})from)?"([\w./:-]+)";/g;
const LATE_IMPORT = /\bimport\("(\.\/[\w.-]+)"\)/g;
const EXPORT = /\bexport\{([\w$,". ]*)\};\s*$/;

/** esbuild splits only at `import()`, which `asFunction` turns back into a plain call. */
export const splittingAtRequire: Plugin = {
  name: 'split at require',
  setup: (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      // Without an export, esbuild would take the entry for CommonJS.
      contents: `${readFileSync(path, 'utf8').replace(LATE_REQUIRE, 'import($1)')}\nexport {};`,
      loader: 'ts',
    })),
};

function loading(path: string): string {
  if (path.startsWith('./')) return `__part("${basename(path)}")`;
  return `require("${isBuiltin(path) ? path.replace(/^(node:)?/, 'node:') : path}")`;
}

/** Imports become constants, so a module must not export a variable that it later changes. */
function asFunction(module: string): string {
  const body = module
    .replace(IMPORT, (_, names: string | undefined, path: string) =>
      names ? `const${names.replaceAll(' as ', ':')}=${loading(path)};` : `${loading(path)};`,
    )
    .replace(LATE_IMPORT, (_, path: string) => loading(path))
    .replace(
      EXPORT,
      (_, names: string) => `return{${names.replace(/([\w$]+) as ?([^,]+)/g, '$2:$1')}}`,
    );
  return `function(){${body}}`;
}

/** The names of the parts that begin at `entries`, and of all that they import. */
export function partsNeededBy(entries: readonly string[], { outputs }: Metafile): Set<string> {
  const needed = new Set(
    entries.map((entry) => {
      const path = Object.keys(outputs).find((one) => outputs[one].entryPoint?.endsWith(entry));
      if (path === undefined) throw new Error(`${entry} is not required late`);
      return path;
    }),
  );
  for (const path of needed) {
    for (const used of outputs[path].imports) {
      if (used.kind === 'import-statement' && !used.external) needed.add(used.path);
    }
  }
  return new Set([...needed].map((path) => basename(path)));
}

/** A script for `src/launch.ts`. */
export function joined(files: readonly OutputFile[]): string {
  const parts = files.map(({ path, text }) => `"${basename(path)}":${asFunction(text)}`);
  return `(function(require,__filename,__dirname,__part){"use strict";return{${parts.join(',\n')}}})`;
}
