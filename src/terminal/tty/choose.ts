import { linuxCalls } from '../../native/libc';
import type { Devices } from './devices';
import { LinuxTty } from './linux-tty';
import type { Tty, TtyOptions } from './tty';

export function chooseTty(devices: Devices, options: TtyOptions): Tty {
  const calls = linuxCalls();
  if (calls) return new LinuxTty(calls, devices, options);
  const { PortableTty } = require('./portable-tty') as typeof import('./portable-tty');
  return new PortableTty(devices, options);
}
