/** Drops trailing spaces, and every blank line but one between stanzas. */
export function tidyLines(lines: readonly string[]): string[] {
  const tidy: string[] = [];
  for (const line of lines) {
    const text = line.trimEnd();
    if (text !== '' || tidy.at(-1)) tidy.push(text);
  }
  if (tidy.at(-1) === '') tidy.pop();
  return tidy;
}
