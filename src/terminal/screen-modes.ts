import { isScreenBlanker } from './multiplexer';
import type { Profile } from './profile';

export type ScreenModes = Pick<Profile, 'enter' | 'leave' | 'rescue'>;

/** With wrapping off, a glyph that is wider than we measured cannot scroll the screen. */
const [WRAP_OFF, WRAP_ON] = ['\x1b[?7l', '\x1b[?7h'];
const [PASTE_ON, PASTE_OFF] = ['\x1b[?2004h', '\x1b[?2004l'];

/** The bytes that take the screen and give it back. */
export function screenModes(profile: Profile, isDirect: boolean, readsIt: boolean): ScreenModes {
  if (isScreenBlanker(process.env)) {
    // Screen cuts its blanker off without warning, and then puts back only the cursor and the pen.
    return { enter: profile.hideCursor, leave: profile.plain + profile.showCursor, rescue: '' };
  }
  const marksPastes = readsIt && profile.hasPrivateModes;
  const on = (isDirect ? WRAP_OFF : '') + (marksPastes ? PASTE_ON : '');
  const off = (isDirect ? WRAP_ON : '') + (marksPastes ? PASTE_OFF : '');
  return { enter: profile.enter + on, leave: off + profile.leave, rescue: off + profile.rescue };
}
