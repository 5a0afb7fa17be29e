import { levenshtein } from '../core/libraries';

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
  return guess === undefined ? '' : `; did you mean '${guess}'?`;
}

export function listed(choices: readonly string[]): string {
  return `${choices.slice(0, -1).join(', ')} or ${choices[choices.length - 1]}`;
}
