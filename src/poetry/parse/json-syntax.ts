import { Failure } from '../../core/errors';
import { t, translated } from '../../core/messages';
import { lineNumberAt } from './lines';

const DEEPEST_NESTING = 64;

/** Runs before JSON.parse, which would first spend time and memory on every level. */
export function refuseDeepNesting(text: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > DEEPEST_NESTING) {
      throw new Failure(
        t('JSON nested deeper than the limit of {limit} levels', { limit: DEEPEST_NESTING }),
      );
    }
  }
}

export function tryJson(text: string): { value?: unknown; fault?: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

/** V8 gives no position for an unexpected token, so it is found by halving. */
function offsetOf(fault: string, text: string): number {
  const isAtToken = (message = ''): boolean => message.startsWith('Unexpected token');
  if (!isAtToken(fault)) return Number(/position (\d+)/.exec(fault)?.[1] ?? text.trimEnd().length);
  let [good, bad] = [0, text.length];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (isAtToken(tryJson(text.slice(0, middle)).fault)) bad = middle;
    else good = middle;
  }
  return good;
}

function worded(cause: string): string {
  const token = /^Unexpected token '(.*)'$/.exec(cause)?.[1];
  return token === undefined ? translated(cause) : t("Unexpected token '{token}'", { token });
}

export function brokenJson(fault: string, text: string, linesAbove: number): Failure {
  const line = linesAbove + lineNumberAt(text, offsetOf(fault, text));
  const cause = fault.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".*/s, '');
  return new Failure(
    t('broken JSON on line {line}: {cause}', { line, cause: worded(cause.replace(/\s+/g, ' ')) }),
  );
}
