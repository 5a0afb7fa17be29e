import { closeSync, fstatSync, openSync } from 'node:fs';
import { Failure } from '../core/errors';
import { t } from '../core/messages';
import { complain } from '../terminal/stdio';
import { isPosix } from '../terminal/tty/devices';

/** Node resets these terminals as it exits, and aborts if one has hung up. */
function letGoOfStandardTerminals(): void {
  for (const fd of [0, 1, 2]) {
    if (!fstatSync(fd).isCharacterDevice()) continue;
    closeSync(fd);
    // This takes the same number, which koffi expects to be open.
    openSync('/dev/null', 'r+');
  }
}

/** The one way out. Messages wait for it, so that they land on the shell's screen and stay readable. */
export class Exit {
  private readonly messages = new Set<string>();
  private restore: (() => void) | undefined;

  readonly warn = (message: string): void => {
    this.messages.add(message);
  };

  readonly withStatus = (status: number): never => {
    try {
      this.restore?.();
    } finally {
      this.messages.forEach((message) => complain(message));
      if (isPosix) letGoOfStandardTerminals();
      process.exit(status);
    }
  };

  readonly withError = (error: unknown): never => {
    const isOurs = error instanceof Failure;
    this.warn(isOurs ? error.message : t('unexpected error: {error}', { error: String(error) }));
    return this.withStatus(isOurs ? error.exitStatus : 1);
  };

  restoreFirst(restore: () => void): void {
    this.restore = restore;
  }
}
