const TONE_MARKS = '\u0304\u0301\u030c\u0300';
/** Their tones change with the next syllable, and books print them either way. */
const SHIFTING = ['yi', 'bu'];

export interface Syllable {
  readonly letters: string;
  /** From 1 to 4, or 0 where any will do. */
  readonly tone: number;
}

/** Pinyin as it was typed: with tone marks, tone numbers or neither, and ü as ü, v, u: or u. */
export class Spelling {
  letters = '';
  readonly isPinyin: boolean = true;
  /** By the place of the letter that carries it, or that its number follows. */
  private readonly tones: number[] = [];
  /** The places at which a syllable has to start. */
  private readonly breaks = new Set<number>();

  constructor(typed: string) {
    for (const character of typed.normalize('NFKD').toLowerCase()) {
      const { length } = this.letters;
      const tone = TONE_MARKS.indexOf(character) + 1 || '1234'.indexOf(character) + 1;
      if (tone > 0) this.tones[length - 1] = tone;
      if (/[a-z]/.test(character)) this.letters += character === 'v' ? 'u' : character;
      else if (/[\s1-5'’,.;:?!·。、-]/.test(character)) this.breaks.add(length);
      else if (tone === 0 && character !== '\u0308') this.isPinyin = false;
    }
    this.isPinyin &&= this.letters !== '';
  }

  toneBetween(start: number, end: number): number {
    for (let at = start; at < end; at++) if (this.tones[at]) return this.tones[at];
    return 0;
  }

  /** Whether `syllable` stands at `start`. With `mayBeCut`, the typing may end inside it. */
  has({ letters, tone }: Syllable, start: number, mayBeCut: boolean): boolean {
    if (letters.charCodeAt(0) !== this.letters.charCodeAt(start)) return false;
    const isThere =
      this.letters.startsWith(letters, start) ||
      (mayBeCut && letters.startsWith(this.letters.slice(start)));
    if (!isThere) return false;
    const end = Math.min(start + letters.length, this.letters.length);
    for (let at = start + 1; at < end; at++) if (this.breaks.has(at)) return false;
    const typedTone = this.toneBetween(start, end);
    return typedTone === 0 || tone === 0 || typedTone === tone;
  }
}

const syllables = new Map<string, Syllable>();

/** The same object for the same reading. */
export function syllableOf(reading: string): Syllable {
  let syllable = syllables.get(reading);
  if (!syllable) {
    const spelling = new Spelling(reading);
    const { letters } = spelling;
    const tone = SHIFTING.includes(letters) ? 0 : spelling.toneBetween(0, letters.length);
    syllables.set(reading, (syllable = { letters, tone }));
  }
  return syllable;
}
