import type { Clock } from '../core/clock';
import { type Color, DEFAULT_COLOR } from '../screen/color';
import type { Size } from '../screen/geometry';
import type { Grid } from '../screen/grid';
import {
  answerPatienceMs,
  BACKGROUND_QUERY,
  declaredBackground,
  understandsQuery,
} from './background';
import { legacyEncoder } from './charset';
import { consoleDevice, loadMatrixFont } from './console-font';
import { Keyboard, type KeyboardListener } from './keyboard';
import { discardUntilQuiet, leaveScreen } from './leaving';
import { Output } from './output';
import { choosePainter } from './paint/choose';
import type { Painter, Renderer } from './paint/painter';
import type { Profile } from './profile';
import { type ScreenModes, screenModes } from './screen-modes';
import { type HandledSignal, KEY_SIGNALS, SIGNALS_HERE } from './signals';
import { chooseTty } from './tty/choose';
import { type Devices, isPosix, windowSize } from './tty/devices';
import { sizeOrDefault, type Tty } from './tty/tty';

export interface TerminalOptions {
  readonly renderer: Renderer;
  readonly background: Color;
  readonly consoleFont: boolean;
  /** Any key ends the run, and is left for the shell. */
  readonly screensaver: boolean;
}

export interface TerminalListener extends KeyboardListener {
  /** A key that is left for the shell, or the end of the terminal itself. */
  end(): void;
  signal(name: HandledSignal): void;
}

const SIZE_POLL_MS = 500;
const ignore = (): void => undefined;
const INDEX = '\x1bD';

/** Owns the terminal between `take` and `restore`. Nothing else writes to it or sets its modes. */
export class Terminal {
  readonly output: Output;
  readonly painter: Painter;
  private readonly tty: Tty;
  private readonly keyboard: Keyboard;
  private readonly modes: ScreenModes;
  private isTaken = false;
  private wantsBackground: boolean;
  private wasKeyTrapped = false;
  private needsReset = true;
  private restoreFont: (() => void) | undefined;

  constructor(
    private readonly devices: Devices,
    private readonly profile: Profile,
    private readonly options: TerminalOptions,
    clock: Clock,
    private readonly listener: TerminalListener,
  ) {
    this.keyboard = new Keyboard(
      profile.keys,
      clock,
      options.screensaver ? { ...listener, key: ignore, paste: ignore } : listener,
    );
    this.wantsBackground = options.background === DEFAULT_COLOR && !devices.isElsewhere;
    const hangUp = (): void => {
      this.output.isGone = true;
      listener.end();
    };
    const keys = (bytes: Uint8Array): void => {
      this.keyboard.receive(bytes);
      if (options.screensaver) listener.end();
    };
    this.tty = chooseTty(devices, {
      listener: { keys, hangUp },
      leaveKeysUnread: options.screensaver,
    });
    // Of the painters, only ncurses moves down by line feeds.
    const sendsLineFeeds = options.renderer === 'ncurses' && profile.isAnsi;
    const lineFeed = sendsLineFeeds && !this.tty.hasBareLineFeed ? INDEX : undefined;
    this.output = new Output(devices.output, {
      encode: legacyEncoder(),
      lineFeed,
      onHangUp: hangUp,
    });
    this.painter = choosePainter(options.renderer, profile, options.background, this.output);
    const readsIt = devices.outputIsTerminal
      ? devices.isOneTerminal
      : devices.keyboard !== undefined;
    this.modes = screenModes(profile, this.painter.name === 'direct', readsIt);
    if (devices.isElsewhere) this.watchSize(clock);
  }

  get size(): Size {
    return sizeOrDefault(windowSize(this.devices.output), process.env);
  }

  take(): void {
    if (this.options.consoleFont) {
      this.restoreFont = loadMatrixFont(consoleDevice(this.devices.output));
    }
    // A background job stops here, and with no handlers yet it can still be killed.
    this.tty.makeRaw();
    for (const name of SIGNALS_HERE) process.on(name, this.onSignal);
    this.isTaken = true;
    this.output.writeControls(this.modes.enter);
    if (this.wantsBackground) this.learnBackground();
    this.repaint();
  }

  /** Leaves the terminal as it was found. Every way out comes through here, any number of times. */
  restore(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    try {
      leaveScreen(this.output, this.modes, this.tty, this.devices);
      this.finishInput();
    } finally {
      this.tty.restoreModes();
      this.restoreFont?.();
    }
  }

  /** Stops the process until `fg`. The key stops the whole job, as the tty would have. */
  suspend(wholeJob: boolean): void {
    if (isPosix) this.retake(() => process.kill(wholeJob ? 0 : process.pid, 'SIGTSTP'));
  }

  /** Starts over on a terminal that the shell has used, or is about to use `meanwhile`. */
  retake(meanwhile?: () => void): void {
    this.restore();
    for (const name of SIGNALS_HERE) process.off(name, this.onSignal);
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
    if (this.tty.trapsKeys && KEY_SIGNALS.includes(name)) {
      this.wasKeyTrapped = true;
      this.listener.end();
    } else {
      this.listener.signal(name);
    }
    this.tty.wake();
  };

  /** Another terminal sends us no SIGWINCH, so its size has to be asked for. */
  private watchSize(clock: Clock): void {
    let known = this.size;
    const compare = (): void => {
      const { size } = this;
      if (size.cols !== known.cols || size.rows !== known.rows) this.onSignal('SIGWINCH');
      known = size;
    };
    clock.alarm(compare).ringEvery(SIZE_POLL_MS);
  }

  private learnBackground(): void {
    const { env } = process;
    this.wantsBackground = false;
    const declared = declaredBackground(env);
    if (declared !== undefined) this.listener.background(declared);
    const canHear = isPosix && this.devices.isOneTerminal && !this.options.screensaver;
    if (!canHear || !understandsQuery(this.profile.name, env)) return;
    this.output.writeControls(BACKGROUND_QUERY);
    this.keyboard.expectAnswer(answerPatienceMs(env));
  }

  /** Leaves the shell nothing to read but ordinary typing. */
  private finishInput(): void {
    const { tty } = this;
    if (this.output.isGone && this.devices.isOneTerminal) return;
    if (this.wasKeyTrapped) discardUntilQuiet(tty);
    const takesWaitingKeys = this.options.screensaver && tty.mayReadAhead;
    tty.handBack(this.keyboard.finish(() => tty.read(), takesWaitingKeys));
  }
}
