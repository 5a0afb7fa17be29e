import { realpathSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/**
 * Calls `onChange` when the file may have been saved, until the returned function is called.
 * It watches the directory, because an editor that renames over a file leaves the old one untouched.
 */
export function watchFile(path: string, onChange: () => void): () => void {
  try {
    const real = realpathSync(path);
    const watcher = watch(dirname(real), (_, name) => {
      if (name === null || name === basename(real)) onChange();
    });
    watcher.on('error', () => watcher.close());
    return () => watcher.close();
  } catch {
    // With no watches left, or no right to the directory, the poem still shows.
    return () => undefined;
  }
}
