import type { Typography } from './layout/typeset';
import type { Playlist } from './sources/playlist';
import type { PoemFile } from './sources/poem-file';

/** The poems of a run and the way they are set. Each part is read when it is first asked for. */
export interface Shelf {
  readonly files: () => PoemFile[];
  readonly playlist: () => Playlist;
  readonly isShuffled: boolean;
  /** Keys change it, for the poems and their previews alike. */
  typography: Typography;
}
