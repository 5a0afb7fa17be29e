import { noPoemInJson, poemsInJson } from '../json-poems';
import { brokenJson, refuseDeepNesting, tryJson } from '../json-syntax';
import { lineNumberAt } from '../lines';
import type { Shape } from '../shape';

const OPENS_AS_JSON = /^[[\s]*(\{\s*("[^"\n]*"\s*:|\}\s*$)|\]\s*$)/;

/** Gives nothing for a text that only opens with a bracket. */
export const readJson: Shape = ({ text, fileName, isForced }) => {
  const json = text.trimStart();
  const isNamed = isForced || /\.json$/i.test(fileName);
  if (!isNamed && !/^[[{]/.test(json)) return undefined;
  refuseDeepNesting(json);
  const { value, fault } = tryJson(json);
  const reading = poemsInJson(value);
  if (reading.poems.length > 0) return reading;
  if (!isNamed && !OPENS_AS_JSON.test(json)) return undefined;
  if (fault === undefined) throw noPoemInJson();
  throw brokenJson(fault, json, lineNumberAt(text, text.length - json.length) - 1);
};
