const ESC = '\x1b';

const CONTROL_NAMES: Record<string, string> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  ' ': 'space',
};

/** By the final byte of ESC [ or ESC O, or by the number before a tilde. */
const SEQUENCE_NAMES: Record<string, string> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  1: 'home',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
};

/** ESC [ [ A is F1 on the Linux console, and rxvt ends some keys with a dollar sign. */
const SEQUENCE = /^\x1b(?:\[\[[A-E]|\[(\d*)[0-?]*[ -#%-/]*([$@-~])|O\d*([ -~]))/;
const UNFINISHED = /^\x1b(?:\[\[?|\[[0-?]{1,32}[ -/]{0,4}|O\d{0,4})?$/;

function nameOf(character: string): string {
  const code = character.charCodeAt(0);
  return (
    CONTROL_NAMES[character] ??
    (code < 32 ? `ctrl-${String.fromCharCode(code + 64).toLowerCase()}` : character)
  );
}

/**
 * Turns the terminal's bytes into keys, however they are split. A key is a character,
 * or a name such as `up`, `escape` or `ctrl-l`. Sequences that we do not use are dropped whole.
 */
export class KeyReader {
  private pending = '';

  constructor(private readonly terminalKeys: ReadonlyMap<string, string>) {}

  /** True while only a pause can tell the Esc key from the start of a sequence. */
  get isUnsure(): boolean {
    return this.pending !== '';
  }

  feed(text: string): string[] {
    this.pending += text;
    const keys: string[] = [];
    while (this.pending !== '' && !this.isUnfinished()) {
      const [length, key] = this.firstKey();
      this.pending = this.pending.slice(length);
      if (key !== undefined) keys.push(key);
    }
    return keys;
  }

  /** Call after the pause. */
  giveUp(): string[] {
    const keys = this.pending === ESC ? ['escape'] : [];
    this.pending = '';
    return keys;
  }

  private isUnfinished(): boolean {
    const { pending } = this;
    if (this.terminalKeys.has(pending)) return false;
    return (
      UNFINISHED.test(pending) ||
      [...this.terminalKeys.keys()].some((known) => known.startsWith(pending))
    );
  }

  private firstKey(): [length: number, key: string | undefined] {
    const { pending } = this;
    for (const [sequence, key] of this.terminalKeys) {
      if (pending.startsWith(sequence)) return [sequence.length, key];
    }
    const [first, second] = pending;
    if (first !== ESC) return [first.length, nameOf(first)];
    const match = SEQUENCE.exec(pending);
    if (match) {
      return [
        match[0].length,
        SEQUENCE_NAMES[match[2] === '~' ? match[1] : (match[2] ?? match[3])],
      ];
    }
    // Esc before a printable character is that key with Alt.
    return second < ' ' ? [1, 'escape'] : [1 + second.length, undefined];
  }
}
