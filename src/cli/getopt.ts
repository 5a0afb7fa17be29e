import { UsageError } from '../core/errors';
import { t } from '../core/messages';
import { didYouMean, nearest } from '../options/spelling';
import { flagsOf, OPTIONS } from './options';

/** One option as it stood on the command line. */
export interface Given {
  readonly name: string;
  /** As the user spelled it. */
  readonly flag: string;
  readonly value: string | undefined;
}

const nameOf = (flag: string): string | undefined =>
  Object.keys(OPTIONS).find((name) => flagsOf(name).includes(flag));

function unknown(flag: string, word: string): UsageError {
  const flags = Object.keys(OPTIONS).flatMap(flagsOf);
  const longFlags = flags.filter((known) => known.startsWith('--'));
  const otherCase = flags.find((known) => known.toLowerCase() === flag.toLowerCase());
  // -film is more likely --film than -f -i -l -m.
  const whole = word.replace(/^-+|=.*/gs, '');
  const longName =
    whole.length > 2
      ? nearest(
          whole,
          longFlags.map((known) => known.slice(2)),
        )
      : undefined;
  const letters = flags.filter((known) => known.length === 2).map((known) => known[1]);
  const valid = flag.startsWith('--')
    ? ''
    : t('; the short options are -{letters}', { letters: letters.join('') });
  const advice =
    didYouMean(longName ? `--${longName}` : otherCase) || valid + t('; see tmatrix --help');
  return new UsageError(t("unknown option '{flag}'", { flag }) + advice);
}

/** Takes the option's value from the next word, if it is to have one. */
function detachedValue(name: string, flag: string, rest: string[]): string | undefined {
  const { value, isOptional } = OPTIONS[name];
  if (!value) return undefined;
  if (isOptional) return rest.length > 0 && !/^-./s.test(rest[0]) ? rest.shift() : '';
  if (rest.length === 0) {
    throw new UsageError(
      t('{flag} needs a value, as in {flag} {example}', { flag, example: value.example }),
    );
  }
  return rest.shift();
}

function longOption(word: string, rest: string[]): Given {
  const [flag] = word.split('=', 1);
  const name = nameOf(flag);
  if (name === undefined) throw unknown(flag, word);
  if (flag === word) return { name, flag, value: detachedValue(name, flag, rest) };
  if (!OPTIONS[name].value) throw new UsageError(t('{flag} takes no value', { flag }));
  return { name, flag, value: word.slice(flag.length + 1) };
}

function shortOptions(word: string, rest: string[]): Given[] {
  const given: Given[] = [];
  const letters = [...word.slice(1)];
  while (letters.length > 0) {
    const flag = `-${letters.shift()}`;
    const name = nameOf(flag);
    if (name === undefined) throw unknown(flag, word);
    const attached = OPTIONS[name].value ? letters.splice(0).join('') : '';
    given.push({ name, flag, value: attached || detachedValue(name, flag, rest) });
  }
  return given;
}

/** Splits a command line by getopt's rules. Options and operands may come in any order. */
export function splitArguments(args: readonly string[]): { given: Given[]; operands: string[] } {
  const given: Given[] = [];
  const operands: string[] = [];
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    if (word.startsWith('--')) given.push(longOption(word, rest));
    else if (word.startsWith('-') && word !== '-') given.push(...shortOptions(word, rest));
    else operands.push(word);
  }
  return { given, operands: operands.concat(rest) };
}
