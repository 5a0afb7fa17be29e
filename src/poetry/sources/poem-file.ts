import { statSync } from 'node:fs';
import { Failure } from '../../core/errors';
import { parsePoems } from '../parse/parse';
import type { Poem } from '../poem';
import { readSource, STANDARD_INPUT } from './read';

export interface Reading {
  readonly poems: Poem[];
  readonly encoding: string;
  readonly problems: string[];
}

/** A file, a pipe or standard input that should hold poems. */
export class PoemFile {
  private stampWhenRead: string | undefined;

  /** `wasNamed` is false for one found in a directory, which is skipped if it holds no poem. */
  constructor(
    readonly path: string,
    readonly wasNamed: boolean,
    private readonly encoding: string | undefined,
  ) {}

  /** True for a regular file: nothing else can be read a second time. */
  get canReload(): boolean {
    return this.stampWhenRead !== undefined;
  }

  get hasChanged(): boolean {
    return this.canReload && (this.stamp() ?? this.stampWhenRead) !== this.stampWhenRead;
  }

  read(): Reading {
    this.stampWhenRead = this.stamp();
    // A FIFO that merely lies in a directory would block for ever.
    if (!this.wasNamed && !this.canReload) throw new Failure(`${this.path}: not a regular file`);
    const { content, ...rest } = readSource(this.path, this.encoding, (text) =>
      parsePoems(text, this.path),
    );
    return { poems: content, ...rest };
  }

  private stamp(): string | undefined {
    try {
      const stats = this.path === STANDARD_INPUT ? undefined : statSync(this.path);
      return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : undefined;
    } catch {
      return undefined;
    }
  }
}
