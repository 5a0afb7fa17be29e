import type { Warn } from '../../core/errors';
import { Ruler } from '../../screen/ruler';
import type { Declaration, Loans, Run, SceneTable } from './declaration';
import type { CommonOptions } from './options';
import type { Scene, SceneName, Stage } from './scene';

/** The scenes of one command line. Nothing of a scene is made until it is asked for. */
export class Cast implements Run {
  readonly opening: SceneName;
  readonly seed: number;
  readonly ruler: Ruler;
  private readonly loans = new Map<SceneName, unknown>();

  constructor(
    private readonly table: SceneTable,
    readonly options: CommonOptions,
    readonly anthology: string,
    readonly warn: Warn,
    private readonly isInLocale: (text: string) => boolean = () => true,
  ) {
    const names = Object.keys(table) as SceneName[];
    this.opening = names.findLast((name) => table[name].isAskedFor(options)) ?? names[0];
    this.seed = options.seed ?? Math.floor(Math.random() * 2 ** 32);
    this.ruler = new Ruler(options['ambiguous-wide']);
  }

  declarationOf(name: SceneName): Declaration {
    return this.table[name];
  }

  canDraw(characters: string): boolean {
    return this.ruler.width(characters) === characters.length && this.isInLocale(characters);
  }

  borrow<Name extends keyof Loans>(name: Name): Loans[Name] {
    if (!this.loans.has(name)) this.loans.set(name, this.table[name].lend?.(this.options, this));
    return this.loans.get(name) as Loans[Name];
  }

  open(name: SceneName, stage: Stage): Scene {
    return this.table[name].open(stage, this.options, this);
  }
}
