import { extname } from 'node:path';
import { Failure, type Warn } from '../core/errors';
import { lazy } from '../core/lazy';
import { Random } from '../core/random';
import type { Poem } from '../poetry/poem';
import { matcher, searchText } from '../poetry/scripts';
import { locate } from '../poetry/sources/locate';
import { Playlist } from '../poetry/sources/playlist';
import type { PoemFile } from '../poetry/sources/poem-file';
import { readSource } from '../poetry/sources/read';
import { tokenizerFor } from '../rain/code-tokens';
import { type GlyphSource, randomGlyphs, textGlyphs } from '../rain/glyph-sources';
import { plainText } from '../screen/plain-text';
import { Ruler } from '../screen/ruler';
import type { Settings } from './settings';

/** What a run shows. Each part is read when it is first asked for. */
export interface Content {
  readonly ruler: Ruler;
  readonly files: () => PoemFile[];
  readonly playlist: () => Playlist;
  readonly glyphs: () => GlyphSource;
}

function openPlaylist(files: PoemFile[], { poetry, seed }: Settings, warn: Warn): Playlist {
  const { find, sources } = poetry;
  const isMatch = find === undefined ? undefined : matcher(find);
  return new Playlist(files, {
    shuffle: poetry.shuffle ? new Random(seed) : undefined,
    keep: isMatch && ((poem: Poem) => isMatch(searchText(poem))),
    whenEmpty: isMatch
      ? `no poem matches '${find}'`
      : `${sources.join(', ')}: there is no poem in it`,
    warn,
  });
}

function rainGlyphs({ rain, encoding, seed }: Settings, ruler: Ruler, warn: Warn): GlyphSource {
  if (rain.file === undefined) return randomGlyphs(rain.alphabet, ruler, new Random(seed + 1));
  const { content, problems } = readSource(rain.file, encoding, (decoded) => {
    const text = plainText(decoded);
    if (text.trim() === '') throw new Failure('there is no text in it');
    return text;
  });
  problems.forEach((problem) => warn(problem));
  return textGlyphs(content, ruler, tokenizerFor(rain.language ?? extname(rain.file).slice(1)));
}

/** `anthology` is the folder of the bundled poems. */
export function openContent(settings: Settings, anthology: string, warn: Warn): Content {
  const ruler = new Ruler(settings.ambiguousWide);
  const files = lazy(() =>
    locate(settings.poetry.sources, anthology, { encoding: settings.encoding }),
  );
  return {
    ruler,
    files,
    playlist: lazy(() => openPlaylist(files(), settings, warn)),
    glyphs: lazy(() => rainGlyphs(settings, ruler, warn)),
  };
}
