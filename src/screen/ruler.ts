import { eastAsianWidthType } from 'get-east-asian-width';
import { lazy } from '../core/lazy';
import { codeOf, DISPUTED, type Glyph, WIDE, widthOf } from './glyph';
import { graphemes, isSimple } from './graphemes';

/** Unicode properties are slow to compile, even in a literal that never runs. */
const patterns = lazy(() => {
  const joining = '\\p{Mn}\\p{Me}\\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff';
  return {
    emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\ufe0f', 'u'),
    emojiStart: new RegExp('^\\p{Emoji}', 'u'),
    baseless: new RegExp(`^[${joining}]`, 'u'),
    baseWithMarks: new RegExp(`.[${joining}]*`, 'gsu'),
  };
});

/** Measures text in terminal cells and turns it into glyphs. */
export class Ruler {
  /** Widths of simple characters, by code unit; 0 until measured. */
  private readonly knownWidths = new Uint8Array(0x10000);

  constructor(readonly ambiguousWide = false) {}

  width(text: string): number {
    if (!isSimple(text)) return this.glyphs(text).reduce((sum, glyph) => sum + widthOf(glyph), 0);
    let width = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      width += this.knownWidths[code] ||= widthOf(this.flagsOf(code));
    }
    return width;
  }

  widest(lines: readonly string[]): number {
    return lines.reduce((widest, line) => Math.max(widest, this.width(line)), 0);
  }

  glyphs(text: string): Glyph[] {
    if (isSimple(text)) return text.split('').map((one) => this.simpleGlyph(one));
    return graphemes(text).flatMap((grapheme) => this.glyphsOfGrapheme(grapheme));
  }

  /** Shortens `text` to `width` cells, ending it in an ellipsis where something is left out. */
  shorten(text: string, width: number): string {
    const parts = graphemes(text.slice(0, (width + 1) * 16));
    if (this.width(parts.join('')) <= width) return parts.join('');
    let room = width - this.width('…');
    const kept = parts.filter((part) => (room -= this.width(part)) >= 0);
    return `${kept.join('')}…`;
  }

  private simpleGlyph(character: string): Glyph {
    return codeOf(character) | this.flagsOf(character.charCodeAt(0));
  }

  private glyphsOfGrapheme(grapheme: string): Glyph | Glyph[] {
    if (isSimple(grapheme)) return this.simpleGlyph(grapheme);
    const { emoji, emojiStart, baseless, baseWithMarks } = patterns();
    if (emojiStart.test(grapheme) && emoji.test(grapheme)) {
      return codeOf(grapheme) | WIDE | DISPUTED;
    }
    // A mark with no base would join whatever the terminal drew last.
    const based = baseless.test(grapheme) ? `\xa0${grapheme}` : grapheme;
    // Terminals give each spacing part of a cluster, as in कि or ｶﾞ, a cell of its own.
    return (based.match(baseWithMarks) ?? []).map(
      (part) => codeOf(part) | this.flagsOf(part.codePointAt(0) ?? 0) | DISPUTED,
    );
  }

  private flagsOf(codePoint: number): number {
    if (codePoint < 0x7f) return 0;
    const type = eastAsianWidthType(codePoint);
    if (type === 'ambiguous') return this.ambiguousWide ? WIDE | DISPUTED : DISPUTED;
    return type === 'wide' || type === 'fullwidth' ? WIDE : 0;
  }
}
