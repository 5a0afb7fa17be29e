import { t } from '../../core/messages';
import { graphemes } from '../../screen/graphemes';
import { plainText } from '../../screen/plain-text';
import { expected, type Value } from '../../options/values';

const CODE_RANGE = /,?U\+([0-9a-f]{1,6})(?:-(?:U\+)?([0-9a-f]{1,6}))?,?/gi;

function expand(_: string, from: string, to = from): string {
  const [first, last] = [parseInt(from, 16), parseInt(to, 16)];
  if (first > last || last > 0x10ffff) {
    throw expected(t('a rising range up to U+10FFFF, such as U+05D0-U+05EA'));
  }
  // The spaces keep neighbours from forming a sequence or a cluster.
  return Array.from(
    { length: last - first + 1 },
    (_, offset) => ` ${String.fromCodePoint(first + offset)} `,
  ).join('');
}

/** The user's own characters and ranges, less whatever cannot stand alone in a cell. */
export const characters: Value<string> = {
  name: 'TEXT',
  example: 'U+05D0-U+05EA',
  parse(text) {
    const standsAlone = new RegExp('^[\\p{L}\\p{N}\\p{P}\\p{S}\\p{Co}]', 'u');
    const all = graphemes(plainText(text).replace(CODE_RANGE, expand));
    const usable = all.filter((grapheme) => standsAlone.test(grapheme));
    if (usable.length === 0) {
      throw expected(t('visible characters, or ranges such as U+05D0-U+05EA'));
    }
    return usable.join(' ');
  },
};
