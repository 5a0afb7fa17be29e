import type { ModeName, PoetrySettings, Settings } from '../app/settings';
import { UsageError } from '../core/errors';
import { STANDARD_INPUT } from '../poetry/sources/read';
import { isTerminalPath } from '../terminal/tty/devices';
import type { Options } from './options';
import { rainSettingsFor } from './rain-settings';

/** These would do nothing in the rain, so each asks for a poem by itself. */
const IMPLY_POETRY = [
  'find',
  'random',
  'reveal',
  'duration',
  'interlude',
  'print',
  'check',
] as const;

function poetrySettingsFor(options: Options, sources: string[]): PoetrySettings {
  return {
    sources,
    find: options.find,
    shuffle: options.random ?? (sources.length === 0 && !options.options),
    typography: {
      align: options.align ?? 'center',
      vertical: options.vertical ?? false,
      simplified: options.simplified ?? false,
    },
    backdrop: options.backdrop ?? (options.water ? 'rain' : 'frozen'),
    reveal: options.reveal ?? false,
    durationMs: options.duration,
    interludeMs: options.interlude || undefined,
  };
}

function startModeFor(options: Options, namesPoems: boolean): ModeName {
  if (options.options) return 'menu';
  return namesPoems || IMPLY_POETRY.some((name) => options[name] !== undefined) ? 'poem' : 'rain';
}

export function settingsFor(options: Options, env: NodeJS.ProcessEnv): Settings {
  const terminals = options.poetry?.filter(isTerminalPath) ?? [];
  const poems = options.poetry?.filter((value) => !terminals.includes(value)) ?? [];
  const sources = [...poems.filter((value) => value !== ''), ...options.operands];
  if ([...sources, options.file].filter((path) => path === STANDARD_INPUT).length > 1) {
    throw new UsageError("'-' is given twice, and standard input can be read only once");
  }
  return {
    startMode: startModeFor(options, poems.length + sources.length > 0),
    rain: rainSettingsFor(options),
    poetry: poetrySettingsFor(options, sources),
    encoding: options.encoding,
    ambiguousWide: options['ambiguous-wide'] ?? false,
    seed: options.seed ?? Math.floor(Math.random() * 2 ** 32),
    locked: options.lock ?? false,
    screensaver: options.screensaver ?? false,
    timeoutMs: options.timeout,
    stats: options.stats ?? false,
    tty: options.tty ?? terminals.at(-1),
    terminalName: options['force-linux'] ? 'linux' : (env.TERM ?? ''),
    renderer: options.renderer ?? 'auto',
    consoleFont: options['console-font'] ?? false,
  };
}
