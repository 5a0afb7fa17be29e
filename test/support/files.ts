import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const QUIET_NIGHT =
  '靜夜思\n李白\n\n床前明月光，\n疑是地上霜。\n舉頭望山月，\n低頭思故鄉。\n';
export const SPRING_DAWN =
  '春曉\n孟浩然\n\n春眠不覺曉，\n處處聞啼鳥。\n夜來風雨聲，\n花落知多少。\n';
export const STORK_TOWER =
  '登鸛雀樓\n王之渙\n\n白日依山盡，\n黃河入海流。\n欲窮千里目，\n更上一層樓。\n';
export const THREE_POEMS = [QUIET_NIGHT, SPRING_DAWN, STORK_TOWER].join('%\n');

/** A folder with these files in it, which goes when the test ends. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tmatrix-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function fileOf(content, name = 'poem.txt') {
  return join(folderOf({ [name]: content }), name);
}
