import { lazy } from '../../core/lazy';
import { Random } from '../../core/random';
import type { Poem } from '../../poetry/poem';
import { matcher, searchText } from '../../poetry/scripts';
import type { Shelf } from '../../poetry/shelf';
import { locate } from '../../poetry/sources/locate';
import { Playlist } from '../../poetry/sources/playlist';
import type { Run } from '../stage/declaration';
import type { PoemOptions } from './options';

export function shelfFor(options: PoemOptions, run: Run): Shelf {
  const { find, encoding } = options;
  // None stands for the bundled anthology.
  const sources = [...(options.poetry ?? []).filter((value) => value !== ''), ...options.operands];
  const isShuffled = options.random ?? (sources.length === 0 && run.opening !== 'menu');
  const files = lazy(() => locate(sources, run.anthology, { encoding }));
  const playlist = lazy(() => {
    const isMatch = find === undefined ? undefined : matcher(find);
    return new Playlist(files(), {
      shuffle: isShuffled ? new Random(run.seed) : undefined,
      keep: isMatch && ((poem: Poem) => isMatch(searchText(poem))),
      whenEmpty: isMatch
        ? `no poem matches '${find}'`
        : `${sources.join(', ')}: there is no poem in it`,
      warn: run.warn,
    });
  });
  const typography = {
    align: options.align ?? 'center',
    vertical: options.vertical ?? false,
    simplified: options.simplified ?? false,
  };
  return { files, playlist, isShuffled, typography };
}
