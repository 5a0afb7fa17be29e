import { lazy } from '../core/lazy';
import { bind, openLibrary, type Pointer } from './koffi';

export interface LinuxCalls {
  isatty(fd: number): number;
  tcgetattr(fd: number, modes: Int32Array): number;
  tcsetattr(fd: number, when: number, modes: Int32Array): number;
  cfmakeraw(modes: Int32Array): void;
  tcflush(fd: number, queue: number): number;
  tcdrain(fd: number): number;
  tcgetpgrp(fd: number): number;
  tcsetpgrp(fd: number, group: number): number;
  getpgrp(): number;
  setpgid(pid: number, group: number): number;
  signal(signal: number, handler: number): number;
  ioctl(
    fd: number,
    request: number,
    type: 'void *',
    argument: Uint16Array | Uint8Array | null,
  ): number;
  poll(descriptors: Int32Array, count: number, timeoutMs: number): number;
  write(fd: number, bytes: Uint8Array, length: number): number;
  uv_default_loop(): Pointer;
  uv_backend_fd(loop: Pointer): number;
}

interface LocaleCalls {
  setlocale(category: number, name: string): string | null;
  nl_langinfo(item: number): string;
}

interface FileCalls {
  tmpfile(): Pointer | null;
  fdopen(fd: number, mode: string): Pointer | null;
  fileno(file: Pointer): number;
  lseek(fd: number, offset: number, whence: number): number;
}

const isLinux = process.platform === 'linux';
/** Other runtimes pass for Node, but have no libuv loop to wait on. */
export const isNode =
  process.release.name === 'node' && !process.versions.bun && !process.versions.deno;
/** The processors on which Linux uses its generic ioctl numbers and terminal flags. */
const GENERIC_PROCESSORS = ['x64', 'ia32', 'arm', 'arm64', 'riscv64', 'loong64'];
const LC_CTYPE = isLinux ? 0 : 2;
const CODESET = isLinux ? 14 : 0;

const thisProcess = lazy(() => openLibrary(null));

export const linuxCalls = lazy(() =>
  isLinux && isNode && GENERIC_PROCESSORS.includes(process.arch)
    ? bind<LinuxCalls>(thisProcess(), {
        isatty: 'int isatty(int)',
        tcgetattr: 'int tcgetattr(int, void *)',
        tcsetattr: 'int tcsetattr(int, int, void *)',
        cfmakeraw: 'void cfmakeraw(void *)',
        tcflush: 'int tcflush(int, int)',
        tcdrain: 'int tcdrain(int)',
        tcgetpgrp: 'int tcgetpgrp(int)',
        tcsetpgrp: 'int tcsetpgrp(int, int)',
        setpgid: 'int setpgid(int, int)',
        signal: 'intptr_t signal(int, intptr_t)',
        getpgrp: 'int getpgrp()',
        ioctl: 'int ioctl(int, unsigned long, ...)',
        poll: 'int poll(void *, unsigned long, int)',
        write: 'long write(int, void *, size_t)',
        uv_default_loop: 'void *uv_default_loop()',
        uv_backend_fd: 'int uv_backend_fd(void *)',
      })
    : undefined,
);

const localeCalls = lazy(() =>
  bind<LocaleCalls>(thisProcess(), {
    setlocale: 'const char *setlocale(int, const char *)',
    nl_langinfo: 'const char *nl_langinfo(int)',
  }),
);

/** Switches the C library to a locale and gives its charset, or nothing if it is not installed. */
export function useLocale(name: string): string | undefined {
  const calls = localeCalls();
  return calls?.setlocale(LC_CTYPE, name) ? calls.nl_langinfo(CODESET) : undefined;
}

export interface ScratchFile {
  readonly stream: Pointer;
  readonly fd: number;
  /** Goes back to the start, and gives the number of bytes written since the last time. */
  rewind(): number;
}

/** A nameless file: in memory on Linux, so that it needs no writable directory. */
export function openScratchFile(): ScratchFile | undefined {
  const calls = bind<FileCalls>(thisProcess(), {
    tmpfile: 'void *tmpfile()',
    fdopen: 'void *fdopen(int, const char *)',
    fileno: 'int fileno(void *)',
    lseek: 'long lseek(int, long, int)',
  });
  const memory = bind<{ create(name: string, flags: number): number }>(thisProcess(), {
    create: 'int memfd_create(const char *, unsigned int)',
  });
  const stream = (memory && calls?.fdopen(memory.create('tmatrix', 1), 'w+')) ?? calls?.tmpfile();
  if (!calls || !stream) return undefined;
  const fd = calls.fileno(stream);
  const [fromStart, fromHere] = [0, 1];
  const rewind = (): number => {
    const length = Number(calls.lseek(fd, 0, fromHere));
    calls.lseek(fd, 0, fromStart);
    return length;
  };
  return { stream, fd, rewind };
}
