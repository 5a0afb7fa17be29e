// To the system a name is bytes, which need not be UTF-8. In a string, each byte that is not
// stands as a lone surrogate, U+DC80 to U+DCFF, so that no name is lost on the way.

const STRAY_BASE = 0xdc00;
export const STRAY_BYTE = /([\udc80-\udcff])/gu;

export const byteOf = (stray: string): number => stray.charCodeAt(0) - STRAY_BASE;

const isUtf8 = (bytes: Buffer): boolean => Buffer.from(bytes.toString()).equals(bytes);

export function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const size = [1, 2, 3, 4].find((size) => isUtf8(bytes.subarray(at, at + size)));
    name += size
      ? bytes.toString('utf8', at, at + size)
      : String.fromCharCode(STRAY_BASE + bytes[at]);
    at += size ?? 1;
  }
  return name;
}

export function bytesOf(name: string): Buffer {
  const parts = name.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(byteOf(part)) : Buffer.from(part))),
  );
}

/** What to give node:fs for a path. */
export function forSystem(path: string): string | Buffer {
  return path.isWellFormed() ? path : bytesOf(path);
}
