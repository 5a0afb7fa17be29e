import { Failure } from '../core/errors';
import { poemAsText } from '../poetry/layout/print';
import type { PoemFile } from '../poetry/sources/poem-file';
import { sourceName } from '../poetry/sources/read';
import { visibleLine } from '../screen/plain-text';
import { print } from '../terminal/stdio';
import { terminalSize } from '../terminal/tty/devices';
import { sizeOrDefault } from '../terminal/tty/tty';
import type { Content } from './content';
import type { PoetrySettings } from './settings';

/** Shuffled poems print as one, for a shell greeting. */
export function printPoems(
  { shuffle, typography }: PoetrySettings,
  { playlist, ruler }: Content,
): number {
  const { cols } = sizeOrDefault(terminalSize(1), process.env);
  const poems = shuffle ? [playlist().current.poem] : playlist().all();
  poems.every((poem, at) =>
    print((at > 0 ? '\n\n' : '') + poemAsText(poem, cols, typography, ruler)),
  );
  return 0;
}

function checkFile(file: PoemFile): { summary: string[]; problems: string[] } {
  try {
    const { poems, encoding, problems } = file.read();
    const count = `${poems.length} ${poems.length === 1 ? 'poem' : 'poems'}`;
    return { summary: [`${sourceName(file.path)}: ${encoding}, ${count}`], problems };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { summary: [], problems: [error.message] };
  }
}

/** Reports on each file, and gives the exit status. */
export function checkFiles(files: readonly PoemFile[]): number {
  let status = 0;
  for (const file of files) {
    const { summary, problems } = checkFile(file);
    if (problems.length > 0) status = 1;
    print([...summary, ...problems].map((line) => `${visibleLine(line)}\n`).join(''));
  }
  return status;
}
