import { Failure } from '../../core/errors';
import { plainText } from '../../screen/plain-text';
import type { Poem } from '../poem';
import { tidyLines } from './lines';

const DEEPEST_NESTING = 64;
const VERSE_KEYS = ['paragraphs', 'content', 'para'];
const TITLE_KEYS = ['title', 'rhythmic', 'chapter'];

type Fields = Record<string, unknown>;

/** Runs before JSON.parse, which would first spend time and memory on every level. */
function refuseDeepNesting(text: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > DEEPEST_NESTING) {
      throw new Failure(`JSON nested deeper than the limit of ${DEEPEST_NESTING} levels`);
    }
  }
}

function firstText(fields: Fields, keys: string[]): string | undefined {
  return keys
    .map((key) => fields[key])
    .map((value) =>
      typeof value === 'string' ? plainText(value).replaceAll('\n', ' ').trim() : '',
    )
    .find((text) => text !== '');
}

function versesIn(value: unknown): string[] {
  const texts = [value].flat(2).filter((item) => typeof item === 'string');
  return tidyLines(texts.flatMap((text) => plainText(text).split('\n')));
}

/** A section's author stands for the poems in it that name none. */
function collect(node: unknown, sectionAuthor: string | undefined, poems: Poem[]): void {
  if (typeof node !== 'object' || node === null) return;
  const fields = node as Fields;
  const author = firstText(fields, ['author']) ?? sectionAuthor;
  const lines = VERSE_KEYS.map((key) => versesIn(fields[key])).find((verses) => verses.length > 0);
  if (lines) poems.push({ title: firstText(fields, TITLE_KEYS), author, lines });
  for (const child of Object.values(fields)) collect(child, author, poems);
}

/** JSON as the chinese-poetry collection has it. Gives nothing for a text that only opens with a bracket. */
export function parseJson(text: string, fileName: string): Poem[] | undefined {
  const source = text.trimStart();
  const isNamedJson = /\.json$/i.test(fileName);
  if (!isNamedJson && !/^[[{]/.test(source)) return undefined;
  refuseDeepNesting(source);
  const isMeantAsJson = isNamedJson || /^[[\s]*(\{\s*("[^"\n]*"\s*:|\}\s*$)|\]\s*$)/.test(source);
  const poems: Poem[] = [];
  try {
    collect(JSON.parse(source), undefined, poems);
  } catch (error) {
    if (isMeantAsJson) {
      throw new Failure(`broken JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`);
    }
  }
  if (poems.length > 0) return poems;
  if (!isMeantAsJson) return undefined;
  throw new Failure('no poem in this JSON: verses go under "paragraphs", "content" or "para"');
}
