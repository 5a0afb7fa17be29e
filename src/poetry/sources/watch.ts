import { type FSWatcher, readlinkSync, watch } from 'node:fs';
import { dirname, isAbsolute, join, parse, sep } from 'node:path';
import { forSystem, nameOf } from '../../core/byte-names';

/** As many as Linux follows. */
const MOST_LINKS = 40;

function linkTarget(path: string): string | undefined {
  try {
    return nameOf(readlinkSync(forSystem(path), 'buffer'));
  } catch {
    return undefined;
  }
}

/** Each folder that the system looks in on its way to `path`, with the names it looks for there. */
function stepsTo(path: string): Map<string, Set<string>> {
  const steps = new Map<string, Set<string>>();
  let links = 0;
  const walk = (start: string, route: string): string => {
    const { root } = parse(route);
    let place = isAbsolute(route) ? root : start;
    for (const name of route.slice(root.length).replaceAll(sep, '/').split('/')) {
      if (!['', '.', '..'].includes(name)) {
        steps.set(place, (steps.get(place) ?? new Set<string>()).add(name));
      }
      place = join(place, name);
      const target = linkTarget(place);
      if (target !== undefined && links++ < MOST_LINKS) place = walk(dirname(place), target);
    }
    return place;
  };
  walk('.', path);
  return steps;
}

function watchNames(folder: string, names: Set<string>, onChange: () => void): FSWatcher[] {
  try {
    const watcher = watch(forSystem(folder), 'buffer', (_, name) => {
      if (name === null || names.has(nameOf(name))) onChange();
    });
    return [watcher.on('error', () => watcher.close())];
  } catch {
    // With no watches left, or no right to the folder, the poem still shows.
    return [];
  }
}

/**
 * Calls `onChange` when `path` may have come to hold something new, until the returned function is
 * called. An editor renames over a file and git replaces a folder, so every step to it is watched.
 */
export function watchFile(path: string, onChange: () => void): () => void {
  let watchers: FSWatcher[] = [];
  const stop = (): void => watchers.forEach((watcher) => watcher.close());
  const renew = (): void => {
    const fresh = [...stepsTo(path)].flatMap(([folder, names]) =>
      watchNames(folder, names, () => {
        renew();
        onChange();
      }),
    );
    stop();
    watchers = fresh;
  };
  renew();
  return stop;
}
