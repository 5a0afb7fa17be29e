import { t } from '../core/messages';
import type { Look } from '../rain/look';
import { type Color, type ColorName, indexed, NAMED_COLORS, rgb } from '../screen/color';
import { didYouMean, listed, nearest } from './spelling';
import { expected, type Value } from './values';

const NAMES = Object.keys(NAMED_COLORS) as ColorName[];

/** Colours that people ask for and terminals lack, with the nearest that they have. */
const NEAREST_NAMES: Record<string, string> = {
  purple: 'magenta',
  violet: 'magenta',
  pink: 'magenta',
  orange: 'yellow',
  amber: 'yellow',
  grey: 'white',
  lime: 'green',
  teal: 'cyan',
};

function guessAt(word: string): string {
  if (/^[0-9a-f]{6}$/.test(word)) return didYouMean(`#${word}`);
  const name = nearest(word, [...NAMES, 'random', ...Object.keys(NEAREST_NAMES)]);
  return didYouMean(
    name === word && !(name in NEAREST_NAMES) ? undefined : name && (NEAREST_NAMES[name] ?? name),
  );
}

function parseColor(text: string, otherForms: string[]): Color {
  const word = text.trim().toLowerCase();
  const name = NAMES.find((known) => known === word);
  if (name) return NAMED_COLORS[name];
  if (/^\d{1,3}$/.test(word) && Number(word) <= 255) return indexed(Number(word));
  if (/^#[0-9a-f]{6}$/.test(word)) return rgb(parseInt(word.slice(1), 16));
  throw expected(listed([...NAMES, t('0 to 255'), '#rrggbb', ...otherForms]), guessAt(word));
}

export const color: Value<Color> = {
  name: 'COLOR',
  example: 'red',
  completion: NAMES,
  parse: (text) => parseColor(text, []),
};

export const rainColors: Value<Look['colors']> = {
  ...color,
  completion: [...NAMES, 'random'],
  parse: (text) =>
    text.toLowerCase() === 'random'
      ? 'random'
      : text.split(',').map((part) => parseColor(part, [t('a comma-separated list'), 'random'])),
};
