import { lazy } from '../core/lazy';
import { iconv } from '../core/libraries';
import { useLocale } from './libc';

/** Undefined for UTF-8, which is also what a missing or plain ASCII locale gets. */
export const legacyCharset = lazy((): string | undefined => {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG || 'C';
  if (locale === 'C' || locale === 'POSIX') return undefined;
  // The name counts even where the locale is not installed, as is common over ssh.
  const charset = /\.([^@]+)/.exec(locale)?.[1] ?? useLocale(locale);
  if (charset === undefined || /^(utf|.*ascii|ansi_x3)/i.test(charset)) return undefined;
  // To iconv-lite, Big5 takes in the Hong Kong supplement, which has a locale of its own.
  if (/^big-?5$/i.test(charset)) return 'cp950';
  return iconv().encodingExists(charset) ? charset : undefined;
});
