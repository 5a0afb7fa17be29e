import { StringDecoder } from 'node:string_decoder';
import type { Alarm, Clock } from '../core/clock';
import { iconv } from '../core/libraries';
import { legacyCharset } from './charset';
import { KeyReader } from './key-reader';

/** Long enough for the rest of an arrow key to cross an ssh link, and too short to notice. */
const ESCAPE_PAUSE_MS = 80;

/** Hands each key to `onKey`, a lone Esc after a short pause. */
export class Keyboard {
  private readonly reader: KeyReader;
  private readonly pause: Alarm;
  private decoder: { write(bytes: Buffer): string | undefined } | undefined;

  constructor(
    terminalKeys: ReadonlyMap<string, string>,
    clock: Clock,
    private readonly onKey: (key: string) => void,
  ) {
    this.reader = new KeyReader(terminalKeys);
    this.pause = clock.alarm(() => this.reader.giveUp().forEach(onKey));
  }

  receive(bytes: Uint8Array): void {
    const charset = legacyCharset();
    this.decoder ??= charset ? iconv().getDecoder(charset) : new StringDecoder();
    const keys = this.reader.feed(this.decoder.write(Buffer.from(bytes)) ?? '');
    if (this.reader.isUnsure) this.pause.ringIn(ESCAPE_PAUSE_MS);
    else this.pause.cancel();
    for (const key of keys) this.onKey(key);
  }
}
