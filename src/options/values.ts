import { UsageError } from '../core/errors';
import { t } from '../core/messages';
import type { Range } from '../rain/look';
import { didYouMean, listed, nearest } from './spelling';

/** The kind of value that an option takes. */
export interface Value<Parsed> {
  /** Its placeholder in the help. */
  readonly name: string;
  readonly example: string;
  /** What a shell offers for it. */
  readonly completion?: readonly string[] | 'file';
  /** Throws `expected(...)` for a wrong one. */
  parse(text: string): Parsed;
}

export function expected(what: string, advice = ''): UsageError {
  return new UsageError(t('expected {what}', { what }) + advice);
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)$/;
const decimal = (text: string): number => (DECIMAL.test(text) ? Number(text) : NaN);

export function anyText(
  name: string,
  example: string,
  completion?: Value<string>['completion'],
): Value<string> {
  return { name, example, completion, parse: (text) => text };
}

export function oneOf<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): Value<Choice> {
  const parse = (text: string): Choice => {
    const choice = choices.find((known) => known === text.trim().toLowerCase());
    if (choice === undefined) throw expected(listed(choices), didYouMean(nearest(text, choices)));
    return choice;
  };
  return { name, example: choices[0], completion: choices, parse };
}

export function listOf<Item>(item: Value<Item>): Value<Item[]> {
  return {
    ...item,
    name: `${item.name}S`,
    parse: (text) => text.split(',').map((part) => item.parse(part)),
  };
}

export const delay: Value<number> = {
  name: 'N',
  example: '4',
  parse(text) {
    const value = decimal(text);
    if (value >= 0 && value < Infinity) return value;
    throw expected(
      t('a number from 0 (fast) to 10 (slow), such as -u {example}', {
        example: value < 0 || /^[fq]/i.test(text) ? 0 : 4,
      }),
    );
  },
};

export const seed: Value<number> = {
  name: 'N',
  example: '42',
  parse(text) {
    if (!Number.isSafeInteger(decimal(text))) throw expected(t('a whole number, such as 42'));
    return Number(text);
  },
};

/** Gives milliseconds. */
export function seconds(least: number): Value<number> {
  const parse = (text: string): number => {
    if (!(decimal(text) >= least)) {
      throw expected(t('a number of seconds from {least} up, such as 5', { least }));
    }
    return Number(text) * 1000;
  };
  return { name: 'SECONDS', example: '5', parse };
}

/** 0.3, 30% and 30 are the same share. */
export function share(least: number): Value<number> {
  const parse = (text: string): number => {
    const number = decimal(text.replace(/%$/, ''));
    const value = text.endsWith('%') || number > 1 ? number / 100 : number;
    if (value >= least && value <= 1) return value;
    throw expected(
      t('a share from {least} to 1, or from {percent}% to 100%', { least, percent: least * 100 }),
    );
  };
  return { name: 'SHARE', example: '0.3', parse };
}

export function range(least: number, most: number, wholeOnly: boolean): Value<Range> {
  const parse = (text: string): Range => {
    const ends = text.split('-').map(decimal);
    const [min, max = min] = ends;
    const isValid = ends.length <= 2 && least <= min && min <= max && max <= most;
    if (isValid && (!wholeOnly || ends.every(Number.isInteger))) return { min, max };
    throw expected(
      wholeOnly
        ? t('a whole number from {least} to {most}, or two in rising order, such as 5-20', {
            least,
            most,
          })
        : t('a number from {least} to {most}, or two in rising order, such as 5-20', {
            least,
            most,
          }),
    );
  };
  return { name: 'MIN-MAX', example: '5-20', parse };
}
