import type { Clock } from '../../core/clock';
import { Random } from '../../core/random';
import type { Color } from '../../screen/color';
import type { Size } from '../../screen/geometry';
import { Grid } from '../../screen/grid';
import { BOLD } from '../../screen/style';
import { Theme } from '../../screen/theme';
import type { Cast } from './cast';
import { drawKeyHelp } from './key-help';
import { type Actions, COMMON_KEYS, dispatch, inAscii } from './keys';
import { Lock } from './lock';
import { drawMessage, layOutMessage } from './message';
import type { Scene, SceneName, Stage } from './scene';
import { type Gauges, Statistics } from './statistics';
import { Weather } from './weather';

/** What the director needs from whoever has the terminal: a session, a test or the soak run. */
export interface Host {
  quit(): void;
  suspend(): void;
  repaint(): void;
  /** There is something new to compose. */
  wake(): void;
  gauges(): Gauges;
}

/** The program without its terminal: keys, sizes and time go in, and a grid comes out. */
export class Director {
  readonly grid: Grid;
  readonly lock: Lock;
  private readonly stage: Stage;
  private readonly opened = new Map<SceneName, Scene>();
  private readonly statistics: Statistics;
  private name: SceneName;
  private scene: Scene;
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
    private readonly cast: Cast,
    size: Size,
    clock: Clock,
    private readonly host: Host,
  ) {
    const { lock = false, stats, timeout } = cast.options;
    this.grid = new Grid(size, cast.ruler);
    this.grid.theme = new Theme(cast.borrow('rain').look.background);
    this.lock = new Lock(lock, clock, () => this.redraw());
    const stage = (this.stage = this.buildStage(clock));
    this.statistics = new Statistics(stage, () => host.gauges());
    this.name = cast.opening;
    if (cast.declarationOf(this.name).startsDry) stage.weather.rain.step();
    else stage.weather.rain.refill();
    this.scene = this.open(this.name);
    this.scene.enter?.();
    if (stats) this.statistics.toggle();
    if (timeout !== undefined) clock.alarm(() => host.quit()).ringIn(timeout);
  }

  press(typed: string): void {
    const key = this.scene.takesText && !this.showsHelp ? typed : inAscii(typed);
    if (!this.showsHelp && this.scene.steer?.(key)) return;
    const closesHelp = this.showsHelp && ['?', 'escape', 'space', 'enter'].includes(key);
    this.showsHelp = false;
    if (!closesHelp && !this.scene.press(key)) dispatch(COMMON_KEYS, this.actions, key);
    this.redraw();
  }

  paste(text: string): void {
    this.scene.paste?.(text);
    this.redraw();
  }

  /** The process was stopped, and is back in the foreground. */
  resume(): void {
    this.scene.resume?.();
    this.redraw();
  }

  /** The terminal has told the colour of its background. */
  learnBackground(color: Color): void {
    const { rain } = this.stage.weather;
    rain.change({ terminalBackground: color });
    this.grid.theme = new Theme(rain.look.background, color);
    this.redraw();
  }

  resize(size: Size): void {
    if (size.cols === this.grid.cols && size.rows === this.grid.rows) return;
    this.grid.resize(size);
    this.stage.weather.rain.resize();
    this.scene.resize?.();
    this.host.repaint();
    this.redraw();
  }

  /** Brings the grid up to date. Between events, the rain has already drawn its own changes. */
  compose(): void {
    if (!this.isStale) return;
    this.isStale = false;
    this.grid.clear();
    this.stage.weather.draw(this.scene.scenery(), () => this.drawForeground());
  }

  private drawForeground(): void {
    const { grid } = this;
    const { hint } = this.lock;
    this.scene.draw();
    this.statistics.draw();
    if (this.showsHelp) {
      const tables = [this.cast.declarationOf(this.name).keys, COMMON_KEYS];
      const bindings = tables.flatMap((table) => Object.values(table));
      drawKeyHelp(grid, bindings, this.stage.weather.rain.accent);
    }
    if (hint) drawMessage(grid, layOutMessage(hint, grid, 'foot'), BOLD);
  }

  private buildStage(clock: Clock): Stage {
    const { cast, grid, lock } = this;
    const random = new Random(cast.seed);
    const weather = new Weather(cast.borrow('rain'), grid, clock, random, () =>
      this.scene.afterFrame?.(),
    );
    return {
      ...{ grid, clock, random, weather, lock },
      home: cast.declarationOf(cast.opening).isHome && cast.opening,
      show: (name, handover) => this.show(name, handover),
      back: () => lock.guard(() => this.back()),
      redraw: () => this.redraw(),
      hasOverlay: () => this.showsHelp || this.statistics.isOpen || lock.hint !== undefined,
    };
  }

  private open(name: SceneName): Scene {
    const scene = this.opened.get(name) ?? this.cast.open(name, this.stage);
    this.opened.set(name, scene);
    return scene;
  }

  private show(name: SceneName, handover?: unknown): void {
    this.scene.leave?.();
    this.name = name;
    this.scene = this.open(name);
    this.scene.enter?.(handover);
    this.redraw();
  }

  private back(): void {
    const { home } = this.stage;
    if (home && home !== this.name) this.show(home);
    else this.host.quit();
  }

  private redraw(): void {
    this.isStale = true;
    this.host.wake();
  }
}
