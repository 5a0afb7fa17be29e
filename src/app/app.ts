import type { Clock } from '../core/clock';
import { lazy } from '../core/lazy';
import { Random } from '../core/random';
import { Rain } from '../rain/rain';
import { Water } from '../rain/water';
import type { Size } from '../screen/geometry';
import { Grid } from '../screen/grid';
import { BOLD } from '../screen/style';
import type { Content } from './content';
import { drawKeyHelp } from './key-help';
import { type Actions, COMMON_KEYS, dispatch } from './keys';
import { Lock } from './lock';
import { MenuMode } from './menu-mode';
import { drawMessage, layOutMessage } from './message';
import type { Mode, Stage } from './mode';
import { PoemMode } from './poem-mode';
import { RainMode } from './rain-mode';
import type { ModeName, Settings } from './settings';
import { type Gauges, Statistics } from './statistics';
import { Weather } from './weather';

/** What the app needs from whoever has the terminal: a session, a test or the soak run. */
export interface Host {
  quit(): void;
  suspend(): void;
  repaint(): void;
  /** There is something new to compose. */
  wake(): void;
  gauges(): Gauges;
}

/** The program without its terminal: keys, sizes and time go in, and a grid comes out. */
export class App {
  readonly grid: Grid;
  readonly lock: Lock;
  private readonly stage: Stage;
  private readonly modes: Record<ModeName, () => Mode>;
  private readonly statistics: Statistics;
  private mode: Mode;
  private isStale = true;
  private showsHelp = false;

  private readonly actions: Actions<typeof COMMON_KEYS> = {
    help: () => (this.showsHelp = true),
    stats: () => this.statistics.toggle(),
    redraw: () => this.host.repaint(),
    suspend: () => this.lock.guard(() => this.host.suspend()),
    quit: () => this.lock.guard(() => this.host.quit()),
  };

  constructor(
    settings: Settings,
    content: Content,
    size: Size,
    clock: Clock,
    private readonly host: Host,
  ) {
    this.grid = new Grid(size, content.ruler);
    this.lock = new Lock(settings.locked, clock, () => this.redraw());
    const stage = (this.stage = this.buildStage(settings, content, clock));
    this.modes = {
      rain: lazy(() => new RainMode(stage)),
      poem: lazy(() => new PoemMode(stage)),
      menu: lazy(() => new MenuMode(stage)),
    };
    this.statistics = new Statistics(stage, () => host.gauges());
    if (settings.startMode === 'rain') stage.weather.rain.step();
    else stage.weather.rain.refill();
    this.mode = this.modes[settings.startMode]();
    this.mode.enter?.();
    if (settings.stats) this.statistics.toggle();
    if (settings.timeoutMs !== undefined) clock.alarm(() => host.quit()).ringIn(settings.timeoutMs);
  }

  press(key: string): void {
    const closesHelp = this.showsHelp && ['?', 'escape', 'space', 'enter'].includes(key);
    this.showsHelp = false;
    if (!closesHelp && !this.mode.press(key)) dispatch(COMMON_KEYS, this.actions, key);
    this.redraw();
  }

  resize(size: Size): void {
    if (size.cols === this.grid.cols && size.rows === this.grid.rows) return;
    this.grid.resize(size);
    this.stage.weather.rain.resize();
    this.mode.resize?.();
    this.host.repaint();
    this.redraw();
  }

  /** Brings the grid up to date. Between events, the rain has already drawn its own changes. */
  compose(): void {
    if (!this.isStale) return;
    this.isStale = false;
    this.grid.clear();
    this.stage.weather.draw(this.mode.scenery(), () => this.drawForeground());
  }

  private drawForeground(): void {
    const { grid, mode } = this;
    const { hint } = this.lock;
    mode.draw();
    this.statistics.draw();
    const bindings = [mode.keys, COMMON_KEYS].flatMap((table) => Object.values(table));
    if (this.showsHelp) drawKeyHelp(grid, bindings, this.stage.weather.rain.accent);
    if (hint) drawMessage(grid, layOutMessage(hint, grid, 'foot'), BOLD);
  }

  private buildStage(settings: Settings, content: Content, clock: Clock): Stage {
    const { grid, lock } = this;
    const random = new Random(settings.seed);
    const glyphs = content.glyphs();
    const rain = new Rain(grid, settings.rain.look, glyphs, random);
    const water = settings.rain.water ? new Water(grid) : undefined;
    const weather = new Weather(rain, water, settings.rain.frameMs, clock, () => {
      this.mode.afterFrame?.();
      if (water) this.isStale = true;
    });
    return {
      ...{ settings, grid, clock, random, weather, glyphs, lock },
      playlist: content.playlist,
      typography: settings.poetry.typography,
      show: (name) => this.show(name),
      back: () => lock.guard(() => this.back()),
      redraw: () => this.redraw(),
    };
  }

  private show(name: ModeName): void {
    this.mode.leave?.();
    this.mode = this.modes[name]();
    this.mode.enter?.();
    this.redraw();
  }

  private back(): void {
    const hasMenu = this.stage.settings.startMode === 'menu';
    if (hasMenu && this.mode !== this.modes.menu()) this.show('menu');
    else this.host.quit();
  }

  private redraw(): void {
    this.isStale = true;
    this.host.wake();
  }
}
