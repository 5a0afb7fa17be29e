// node scripts/run.mjs FILE.ts [ARG...] runs a TypeScript file, which Node 20 cannot do by itself.
// Paths count from the project's root, here and in the file.
import { buildSync } from 'esbuild';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
process.argv.splice(1, 1);
const filename = resolve(process.argv[1]);
const { outputFiles } = buildSync({
  entryPoints: [filename],
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  write: false,
});
compileFunction(outputFiles[0].text, ['module', 'require'], { filename: `${filename} (bundled)` })(
  { exports: {} },
  createRequire(filename),
);
