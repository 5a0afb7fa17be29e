import { noPoemInJson, poemsInJson } from '../json-poems';
import { brokenJson, refuseDeepNesting, tryJson } from '../json-syntax';
import type { Shape } from '../shape';

/** Two lines that each open an object, the first of which also closes it. */
const OPENS_AS_JSON_LINES = /^\{ ?"[^\r\n]*\},?[ \t]*[\r\n][\s\ufeff]*\{/;

const COMMENT_OR_FENCE = /^(?:\/\/|#|```)/;

function valueOn(line: string, linesAbove: number): unknown {
  const json = line.trim().replace(/,$/, '');
  if (json === '' || COMMENT_OR_FENCE.test(json)) return undefined;
  refuseDeepNesting(json);
  const { value, fault } = tryJson(json);
  if (fault !== undefined) throw brokenJson(fault, json, linesAbove);
  return value;
}

/** One JSON value a line. */
export const readJsonLines: Shape = ({ text, fileName, isForced }) => {
  const start = text.trimStart();
  const isNamed = /\.(?:jsonl|ndjson)$/i.test(fileName) && /^\{ ?"/m.test(start);
  if (!isForced && !isNamed && !OPENS_AS_JSON_LINES.test(start)) return undefined;
  const lines = text.split(/\r{0,2}\n|\r/);
  if (!isForced && !isNamed) {
    refuseDeepNesting(start);
    if (tryJson(start).fault === undefined) return undefined;
  }
  const reading = poemsInJson(lines.map(valueOn));
  if (reading.poems.length === 0) throw noPoemInJson();
  return reading;
};
