import { writeSync } from 'node:fs';
import { errorCode, fileFailure } from '../core/errors';
import { t } from '../core/messages';
import { pause } from '../core/pause';
import { visibleLine } from '../screen/plain-text';
import { legacyEncoder } from './charset';

function writeAll(fd: number, text: string, patienceMs: number): void {
  const bytes = legacyEncoder()?.(text) ?? Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' || (patienceMs -= 5) < 0) throw error;
      pause(5);
    }
  }
}

/** Writes to standard output. False means that its reader has gone, which is no error. */
export function print(text: string): boolean {
  try {
    writeAll(1, text, Infinity);
    return true;
  } catch (error) {
    if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') return false;
    throw fileFailure(t('standard output'), error);
  }
}

/** One line on standard error. */
export function complain(message: string): void {
  try {
    writeAll(2, `tmatrix: ${visibleLine(message)}\n`, 1000);
  } catch {
    // There is nowhere left to say it.
  }
}
