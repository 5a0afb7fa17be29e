export interface ReportListener {
  /** What is left: the user's keys. */
  typed(text: string): void;
  pasted(text: string): void;
  colorAnswered(answer: string): void;
  attributesAnswered(): void;
}

const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];
const LONGEST_PASTE = 4096;
const COLOR = /^\x1b\]11;[\da-fA-Frg:/#?]*(?:\x07|\x1b\\|\x9c)/;
const ATTRIBUTES = /^\x1b\[\?[\d;]*c/;
/** The start of one of these, as far as it is right. */
const START =
  /^\x1b(?:\](?:1(?:1(?:;[\da-fA-Frg:/#?]{0,64}(?:\x1b$)?)?)?)?|\[(?:\?[\d;]{0,128}|2(?:00?)?)?)?/;
/** No key starts like this, so the rest is worth any wait. */
const NO_KEY = /^\x1b(?:\]1|\[\?|\[200)/;

/** Takes pastes and the terminal's answers out of its input, however they are split. */
export class ReportFilter {
  private pending = '';
  private paste: string | undefined;

  constructor(private readonly listener: ReportListener) {}

  get isInPaste(): boolean {
    return this.paste !== undefined;
  }

  get isMidway(): boolean {
    return this.isInPaste || NO_KEY.test(this.pending);
  }

  /** True while it holds what may yet turn out to be a key. */
  get isUnsure(): boolean {
    return this.pending !== '' && !this.isMidway;
  }

  /** Whether `text` goes on with a report, given what is held. */
  isContinuedBy(text: string): boolean {
    return (START.exec(this.pending + text)?.[0].length ?? 0) > this.pending.length;
  }

  feed(text: string): void {
    this.pending += text;
    while (this.pending !== '' && (this.isInPaste ? this.readPaste() : this.readReport()));
  }

  /** Takes what is held for keys after all, and forgets a paste that never ended. */
  giveUp(): void {
    if (this.isUnsure) this.listener.typed(this.take(Infinity));
    if (this.isInPaste) this.pending = '';
    this.paste = undefined;
  }

  private take(length: number): string {
    const taken = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    return taken;
  }

  private readPaste(): boolean {
    const end = this.pending.indexOf(PASTE_END);
    const text = this.take(end >= 0 ? end : Math.max(0, this.pending.length - PASTE_END.length));
    const paste = `${this.paste}${text}`.slice(0, LONGEST_PASTE);
    this.paste = end >= 0 ? undefined : paste;
    if (end < 0) return false;
    this.take(PASTE_END.length);
    this.listener.pasted(paste);
    return true;
  }

  private readReport(): boolean {
    const { pending, listener } = this;
    const [color, attributes] = [COLOR.exec(pending), ATTRIBUTES.exec(pending)];
    const start = START.exec(pending)?.[0] ?? '';
    if (color) {
      listener.colorAnswered(this.take(color[0].length));
    } else if (attributes) {
      this.take(attributes[0].length);
      listener.attributesAnswered();
    } else if (pending.startsWith(PASTE_START)) {
      this.take(PASTE_START.length);
      this.paste = '';
    } else if (start === pending) {
      return false;
    } else if (NO_KEY.test(start)) {
      this.take(start.length);
    } else {
      const next = pending.indexOf('\x1b', 1);
      listener.typed(this.take(next < 0 ? Infinity : next));
    }
    return true;
  }
}
