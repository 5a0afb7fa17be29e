import { lazy } from '../../core/lazy';
import { inSimplified } from '../scripts';
import { hanOf } from './han';

const pinyinPro = lazy(() => require('pinyin-pro') as typeof import('pinyin-pro'));

/** One syllable for each Chinese character of `line`. */
export function readAloud(line: string): string[] {
  const characters = hanOf(line);
  if (characters.length === 0) return [];
  const modern = inSimplified(characters.join(''));
  const syllables = pinyinPro().pinyin(modern, { type: 'array', toneSandhi: false });
  return characters.map((_, at) => syllables[at] ?? '');
}
