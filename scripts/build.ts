// Bundles src into one script, which starts faster than a tree of modules, and saves its bytecode.
// `dependencies` stay outside it and load on demand. The small libraries that most runs
// need are `devDependencies` and go inside, with their licences.
import { buildSync } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { dependencies } from '../package.json';

const forNode = { bundle: true, platform: 'node', format: 'cjs', target: 'node20.19' } as const;

function bundleProgram(): string[] {
  const { metafile, outputFiles } = buildSync({
    ...forNode,
    entryPoints: ['src/main.ts'],
    write: false,
    external: Object.keys(dependencies),
    define: { 'import.meta.url': '__filename' },
    banner: { js: '(function (require, __filename, __dirname) {"use strict";' },
    footer: { js: '})' },
    minify: true,
    legalComments: 'none',
    metafile: true,
  });
  // esbuild leaves regular expressions as they are, and V8 keeps a pure ASCII source in half the room.
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync('dist/main.js', outputFiles[0].text.replace(/[^\0-\x7f]/g, escaped));
  return Object.keys(metafile.inputs);
}

function saveBytecode(): void {
  // Compile every function now. V8 records its flags in the result, so they go back first.
  setFlagsFromString('--no-lazy');
  const script = new Script(readFileSync('dist/main.js', 'utf8'));
  setFlagsFromString('--lazy');
  writeFileSync(`dist/${process.arch}-${process.versions.v8}.bytecode`, script.createCachedData());
}

function saveLicences(inputs: string[]): void {
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/[^/]+/) ?? []));
  const licences = [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
    return `${folder.split('/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  writeFileSync('dist/LICENSES.txt', licences.join('\n\n'));
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
saveLicences(bundleProgram());
saveBytecode();
buildSync({ ...forNode, entryPoints: ['src/launch.ts'], outfile: 'dist/tmatrix.js' });
