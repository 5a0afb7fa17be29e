// Starts the bundle from the bytecode that the build saved, which spares V8 a third of our start-up.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(`${__dirname}/${process.arch}-${process.versions.v8}.bytecode`);
  } catch {
    // It was built by another Node, so this one compiles the source as usual.
    return undefined;
  }
}

const filename = `${__dirname}/main.js`;
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: savedBytecode(),
});
(script.runInThisContext() as (...scope: unknown[]) => void)(require, __filename, __dirname);
