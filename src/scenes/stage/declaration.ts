import type { Warn } from '../../core/errors';
import type { Catalogue } from '../../core/messages';
import type { Example, OptionGroups } from '../../options/option';
import type { Ruler } from '../../screen/ruler';
import type { KeyTable } from './keys';
import type { CommonOptions } from './options';
import type { Scene, SceneName, Stage } from './scene';

/** What a scene makes from its options for others to use, by its name. It adds its own entry. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Loans {}

/** What a scene knows of the run before there is a screen. */
export interface Run {
  readonly opening: SceneName;
  readonly seed: number;
  readonly ruler: Ruler;
  /** The folder of the bundled poems. */
  readonly anthology: string;
  readonly warn: Warn;
  /** Whether the locale has these characters, and the terminal draws each in one cell. */
  canDraw(characters: string): boolean;
  borrow<Name extends keyof Loans>(name: Name): Loans[Name];
}

/** All that is known of a scene before it shows. Its code loads in `open`, and no sooner. */
export interface Declaration<Options extends CommonOptions = CommonOptions> {
  readonly options: OptionGroups;
  readonly examples: readonly Example[];
  readonly keys: KeyTable;
  /** Above its keys in the manual. */
  readonly keysHeading: string;
  /** What a run that opens with it does where the output is no terminal. */
  readonly inPipe: 'draws' | 'prints' | { readonly refusal: string };
  /** A run that opens with it comes back to it from the other scenes. */
  readonly isHome?: true;
  /** A run that opens with it starts on an empty screen, which the rain then fills. */
  readonly startsDry?: true;
  /** Loads the translations of its help, its keys and whatever else its folder says. */
  messages(): Catalogue;
  isAskedFor(options: Options): boolean;
  lend?(options: Options, run: Run): unknown;
  /** Reads what it needs to open a run, so that a bad file is told before the screen is taken. */
  prepare?(run: Run): void;
  open(stage: Stage, options: Options, run: Run): Scene;
}

export type SceneTable = Readonly<Record<SceneName, Declaration>>;
