import { lazy } from '../core/lazy';
import { iconv } from '../core/libraries';
import { Ruler } from '../screen/ruler';
import { useLocale } from './native/libc';

/** Turns text into the bytes of the locale's charset. */
export type Encode = (text: string) => Buffer;

/** Undefined for UTF-8, which is also what a missing or plain ASCII locale gets. */
export const legacyCharset = lazy((): string | undefined => {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG || 'C';
  if (locale === 'C' || locale === 'POSIX') return undefined;
  // The name counts even where the locale is not installed, as is common over ssh.
  const charset = /\.([^@]+)/.exec(locale)?.[1] ?? useLocale(locale);
  if (charset === undefined || /^(utf|.*ascii|ansi_x3)/i.test(charset)) return undefined;
  return iconv().encodingExists(charset) ? charset : undefined;
});

export const legacyEncoder = lazy((): Encode | undefined => {
  const charset = legacyCharset();
  if (charset === undefined) return undefined;
  const ruler = new Ruler();
  const standIns = new Map<string, string>();
  // One question mark for each cell keeps the rest of the row in place.
  const standIn = (character: string): string => {
    const survives = iconv().decode(iconv().encode(character, charset), charset) === character;
    const isMark = /\p{Mn}|\p{Cf}/u.test(character);
    const text = survives ? character : '?'.repeat(isMark ? 0 : ruler.width(character));
    standIns.set(character, text);
    return text;
  };
  return (text) =>
    iconv().encode(
      text.replace(/[^\0-\x7f]/gu, (character) => standIns.get(character) ?? standIn(character)),
      charset,
    );
});
