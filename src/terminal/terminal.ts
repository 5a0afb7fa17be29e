import type { Clock } from '../core/clock';
import { pause } from '../core/pause';
import type { Color } from '../screen/color';
import type { Size } from '../screen/geometry';
import type { Grid } from '../screen/grid';
import { legacyEncoder } from './charset';
import { consoleDevice, loadMatrixFont } from './console-font';
import { Keyboard } from './keyboard';
import { linuxCalls } from './native/libc';
import { Output } from './output';
import { choosePainter } from './paint/choose';
import type { Painter, Renderer } from './paint/painter';
import type { Profile } from './profile';
import { type Devices, terminalSize } from './tty/devices';
import { LinuxTty } from './tty/linux-tty';
import { PortableTty } from './tty/portable-tty';
import { sizeOrDefault, type Tty, type TtyOptions } from './tty/tty';

export interface TerminalOptions {
  readonly renderer: Renderer;
  readonly background: Color;
  readonly consoleFont: boolean;
  /** Any key ends the run, and is left for the shell. */
  readonly screensaver: boolean;
}

export interface TerminalListener {
  key(key: string): void;
  /** A key that is left for the shell, or the end of the terminal itself. */
  end(): void;
  signal(name: HandledSignal): void;
}

const SIGNALS = [
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGHUP',
  'SIGTSTP',
  'SIGWINCH',
  'SIGCONT',
] as const;
export type HandledSignal = (typeof SIGNALS)[number];

const PATIENCE_MS = 400;
/** A reader may close the pipe before it has written what it took. */
const READER_FLUSH_MS = 50;
/** Cancels a sequence that was cut short. */
const CANCEL = '\x18';
/** With wrapping off, a glyph that is wider than we measured cannot scroll the screen. */
const [WRAP_OFF, WRAP_ON] = ['\x1b[?7l', '\x1b[?7h'];
const INDEX = '\x1bD';

/** Owns the terminal between `take` and `restore`. Nothing else writes to it or sets its modes. */
export class Terminal {
  readonly output: Output;
  readonly painter: Painter;
  private readonly tty: Tty;
  private isTaken = false;
  private needsReset = true;
  private restoreFont: (() => void) | undefined;

  constructor(
    private readonly devices: Devices,
    private readonly profile: Profile,
    private readonly options: TerminalOptions,
    clock: Clock,
    private readonly listener: TerminalListener,
  ) {
    const keyboard = new Keyboard(profile.keys, clock, (key) => listener.key(key));
    const hangUp = (): void => {
      this.output.isGone = true;
      listener.end();
    };
    const keys = (bytes: Uint8Array): void =>
      options.screensaver ? listener.end() : keyboard.receive(bytes);
    const ttyOptions: TtyOptions = {
      listener: { keys, hangUp },
      leaveKeysUnread: options.screensaver,
    };
    const calls = linuxCalls();
    this.tty = calls
      ? new LinuxTty(calls, devices, ttyOptions)
      : new PortableTty(devices, ttyOptions);
    const lineFeed = this.tty.hasBareLineFeed || !profile.isAnsi ? undefined : INDEX;
    this.output = new Output(devices.output, {
      encode: legacyEncoder(),
      lineFeed,
      onHangUp: hangUp,
    });
    this.painter = choosePainter(options.renderer, profile, options.background, this.output);
  }

  get size(): Size {
    return sizeOrDefault(terminalSize(this.devices.output), process.env);
  }

  take(): void {
    if (this.options.consoleFont) {
      this.restoreFont = loadMatrixFont(consoleDevice(this.devices.output));
    }
    // A background job stops here, and with no handlers yet it can still be killed.
    this.tty.makeRaw();
    for (const name of SIGNALS) process.on(name, this.onSignal);
    this.isTaken = true;
    this.output.writeText(this.profile.enter + this.whenDirect(WRAP_OFF));
    this.repaint();
  }

  /** Leaves the terminal as it was found. Every way out comes through here, any number of times. */
  restore(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    try {
      this.leaveScreen();
    } finally {
      this.tty.restoreModes();
      this.restoreFont?.();
    }
  }

  /** Stops the process until `fg`. The key stops the whole job, as the tty would have. */
  suspend(wholeJob: boolean): void {
    this.retake(() => process.kill(wholeJob ? 0 : process.pid, 'SIGTSTP'));
  }

  /** Starts over on a terminal that the shell has used, or is about to use `meanwhile`. */
  retake(meanwhile?: () => void): void {
    this.restore();
    for (const name of SIGNALS) process.off(name, this.onSignal);
    meanwhile?.();
    this.take();
  }

  /** The next `present` starts from a cleared screen. */
  repaint(): void {
    this.needsReset = true;
    this.tty.wake();
  }

  /** While the terminal is not reading, frames are dropped and their changes add up in the grid. */
  present(grid: Grid): void {
    this.output.flush();
    if (this.output.isBlocked) return;
    if (this.needsReset) {
      this.needsReset = false;
      this.painter.reset(grid);
      grid.touchAll();
    }
    this.painter.paint(grid);
  }

  wait(timeoutMs: number): Promise<void> | undefined {
    return this.tty.wait(timeoutMs, this.output.isBlocked);
  }

  wake(): void {
    this.tty.wake();
  }

  private readonly onSignal = (name: HandledSignal): void => {
    this.listener.signal(name);
    this.tty.wake();
  };

  private whenDirect(sequence: string): string {
    return this.painter.name === 'direct' ? sequence : '';
  }

  private leaveScreen(): void {
    const { output, profile, devices } = this;
    const leave = this.whenDirect(WRAP_ON) + profile.leave;
    output.writeText(leave);
    output.drain(PATIENCE_MS);
    if (output.isBlocked) {
      // Throwing the stale frames away makes room for the goodbye, to be read when the link is back.
      output.dropBacklog();
      this.tty.discardOutput();
      output.writeText(CANCEL + leave);
      output.drain(PATIENCE_MS);
    }
    if (output.isGone && !devices.outputIsTerminal && devices.keyboard !== undefined) {
      // As in `tmatrix | head`: the reader may have shown our start, and will never show our end.
      pause(READER_FLUSH_MS);
      new Output(devices.keyboard, {}).writeText(this.whenDirect(WRAP_ON) + profile.rescue);
    }
  }
}
