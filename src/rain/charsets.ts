/** The characters from `first` to `last`, less the code points in `gaps`. */
function span(first: number, last: number, ...gaps: number[]): string {
  const codes = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return String.fromCodePoint(...codes.filter((code) => !gaps.includes(code)));
}

/** The opening of the Thousand Character Classic, by Zhou Xingsi (6th century). */
const HANZI =
  '天地玄黃宇宙洪荒日月盈昃辰宿列張寒來暑往秋收冬藏閏餘成歲律呂調陽' +
  '雲騰致雨露結為霜金生麗水玉出崑岡劍號巨闕珠稱夜光果珍李柰菜重芥薑' +
  '海鹹河淡鱗潛羽翔龍師火帝鳥官人皇始制文字乃服衣裳推位讓國有虞陶唐';

/** Only letters that stand alone: the gaps are unassigned or rarely found in a font. */
export const CHARSETS = {
  ascii: (): string => span(33, 122),
  katakana: (): string => span(0xff66, 0xff9d),
  digits: (): string => '0123456789',
  binary: (): string => '01',
  hex: (): string => '0123456789ABCDEF',
  greek: (): string => span(0x391, 0x3a9, 0x3a2) + span(0x3b1, 0x3c9),
  cyrillic: (): string => span(0x410, 0x44f),
  devanagari: (): string => span(0x905, 0x939, 0x929, 0x931, 0x934),
  kannada: (): string => span(0xc85, 0xcb9, 0xc8d, 0xc91, 0xca9, 0xcb4),
  braille: (): string => span(0x2801, 0x28ff),
  runic: (): string => span(0x16a0, 0x16ea),
  hanzi: (): string => HANZI,
} as const;
export type CharsetName = keyof typeof CHARSETS;

/** Positions 166 to 216 of a matrix font. */
export const MATRIX_FONT = {
  /** In an xterm they are Latin-1, where 173 is the soft hyphen and may take no cell. */
  xterm: (): string => span(166, 216, 173),
  /** The Linux console maps U+F000 + n straight to position n of the loaded font. */
  console: (): string => span(0xf000 + 166, 0xf000 + 216),
} as const;
