import {
  type Color,
  channelsOf,
  COLOR_BITS,
  colorValue,
  DEFAULT_COLOR,
  isIndexed,
} from '../../screen/color';
import { CODE_BITS, type Glyph, textOf } from '../../screen/glyph';
import { ATTRIBUTE_BITS, BOLD, DIM, INVERSE, type Style } from '../../screen/style';

/** More than a move, a pen and the longest cluster need together. */
const ROOM_FOR_A_CELL = 512;
const [ESC, BRACKET, SEMICOLON, ZERO] = Buffer.from('\x1b[;0');

function colorParameters(color: Color, base: 30 | 40): string {
  if (color === DEFAULT_COLOR) return `${base + 9}`;
  if (!isIndexed(color)) return `${base + 8};2;${channelsOf(color).join(';')}`;
  const index = colorValue(color);
  return index < 8
    ? `${base + index}`
    : index < 16
      ? `${base + 52 + index}`
      : `${base + 8};5;${index}`;
}

/** The two ways to take up a style: from scratch, and from one that differs only in colour. */
export interface PenSequences {
  readonly attributes: number;
  readonly whole: Buffer;
  readonly colorOnly: Buffer;
}

export function penSequences(style: Style, background: Color): PenSequences {
  const color = style & COLOR_BITS;
  const parameters = [
    '0',
    style & BOLD && '1',
    style & DIM && '2',
    style & INVERSE && '7',
    color && colorParameters(color, 30),
    background && colorParameters(background, 40),
  ];
  return {
    attributes: style & ATTRIBUTE_BITS,
    whole: Buffer.from(`\x1b[${parameters.filter(Boolean).join(';')}m`),
    colorOnly: Buffer.from(`\x1b[${colorParameters(color, 30)}m`),
  };
}

/** Builds a frame's bytes in one buffer that it keeps, with no string in between. */
export class AnsiWriter {
  bytes = Buffer.allocUnsafeSlow(16_384);
  length = 0;

  makeRoomForCell(): void {
    if (this.length + ROOM_FOR_A_CELL > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], this.bytes.length * 2);
    }
  }

  repeat(byte: number, count: number): void {
    for (let left = count; left > 0; left--) this.bytes[this.length++] = byte;
  }

  sequence(source: Uint8Array): void {
    for (let at = 0; at < source.length; at++) this.bytes[this.length++] = source[at];
  }

  /** ESC [ first ; second final. A second parameter of 1 is the default, and is left out. */
  control(first: number, second: number, final: number): void {
    this.bytes[this.length++] = ESC;
    this.bytes[this.length++] = BRACKET;
    if (first !== 1) this.number(first);
    if (second !== 1) {
      this.bytes[this.length++] = SEMICOLON;
      this.number(second);
    }
    this.bytes[this.length++] = final;
  }

  glyph(glyph: Glyph): void {
    const code = glyph & CODE_BITS;
    const { bytes } = this;
    if (code < 0x80) {
      bytes[this.length++] = code;
    } else if (code < 0x10000) {
      if (code >= 0x800) bytes[this.length++] = 0xe0 | (code >> 12);
      bytes[this.length++] = (code >= 0x800 ? 0x80 : 0xc0) | ((code >> 6) & 0x3f);
      bytes[this.length++] = 0x80 | (code & 0x3f);
    } else {
      this.length += bytes.write(textOf(glyph), this.length);
    }
  }

  private number(value: number): void {
    if (value >= 10) this.number((value / 10) | 0);
    this.bytes[this.length++] = ZERO + (value % 10);
  }
}
