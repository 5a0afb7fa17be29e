import type { Ruler } from '../../screen/ruler';

const IDEOGRAPH = '[\\u3041-\\u30ff\\u3400-\\u9fff\\u{20000}-\\u{3ffff}]';
const ENDS_IN_NARROW_STOP = new RegExp(`${IDEOGRAPH}[,.;:!?]$`, 'u');
const INNER_NARROW_STOP = new RegExp(`(?<=${IDEOGRAPH}[,.;:!?])(?=${IDEOGRAPH})`, 'gu');
const INNER_WIDE_STOP = /[，。；：！？]./;

/** The width to centre a row by: an ASCII stop after an ideograph counts as a full-width one. */
export function metricalWidth(text: string, ruler: Ruler): number {
  return ruler.width(text) + (ENDS_IN_NARROW_STOP.test(text.slice(-3)) ? 1 : 0);
}

/** Where a poem mixes both kinds of stop within its verses, a space brings the narrow ones into line. */
export function withEvenStops(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => INNER_WIDE_STOP.test(line))) return lines;
  return lines.map((line) => line.replace(INNER_NARROW_STOP, ' '));
}
