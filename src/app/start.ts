import { Failure } from '../core/errors';
import { profileOf } from '../terminal/profile';
import { isTerminal, openDevices } from '../terminal/tty/devices';
import type { Content } from './content';
import type { Exit } from './exit';
import { Session } from './session';
import type { Settings } from './settings';
import { printPoems } from './without-screen';

/** Runs on the terminal where there is a usable one. Elsewhere a poem is printed. */
export function start(settings: Settings, content: Content, exit: Exit): number | Promise<number> {
  const { startMode, tty } = settings;
  // A bad file is reported before anything is done to the screen.
  if (startMode !== 'rain') content.playlist();
  if (startMode !== 'rain' && tty === undefined && !isTerminal(1)) {
    if (startMode === 'poem') return printPoems(settings.poetry, content);
    throw new Failure('the menu needs a terminal, and standard output is not one');
  }
  content.glyphs();
  const profile = profileOf(settings.terminalName);
  if (profile.cursorAddress === '') {
    if (startMode === 'poem') return printPoems(settings.poetry, content);
    throw new Failure(
      `a terminal of type '${profile.name}' cannot move its cursor; set TERM to a better one`,
    );
  }
  const session = new Session(settings, content, openDevices(tty), profile);
  exit.restoreFirst(() => session.restore());
  return session.run();
}
