import { levenshtein } from '../core/libraries';
import { t } from '../core/messages';

/** The one of `choices` that is close enough to `typed` to be what was meant, if any is. */
export function nearest(typed: string, choices: readonly string[]): string | undefined {
  const { closest, distance } = levenshtein();
  const word = typed.toLowerCase();
  const completion =
    word.length >= 2 ? choices.find((choice) => choice.startsWith(word)) : undefined;
  const best = closest(word, choices);
  return completion ?? (distance(word, best) <= Math.ceil(best.length / 2) ? best : undefined);
}

export function didYouMean(guess: string | undefined): string {
  return guess === undefined ? '' : t("; did you mean '{guess}'?", { guess });
}

export function listed(choices: readonly string[]): string {
  return t('{others} or {last}', {
    others: choices.slice(0, -1).join(t(', ')),
    last: choices[choices.length - 1],
  });
}
