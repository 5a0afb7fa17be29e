const INDENT = 7;
const ESCAPES: Readonly<Record<string, string>> = {
  '\\-': '-',
  '\\e': '\\',
  '\\(ha': '^',
  '\\(aq': "'",
};

const unescaped = (text: string): string =>
  text.replace(/\\(f.|\(..|.)/g, (escape) => ESCAPES[escape] ?? '');

/** What a line of text or a font macro shows. .BR and its kin join their words with no space. */
function shownBy(line: string): string {
  const [, fonts, rest] = /^\.([BIR]+) (.*)/.exec(line) ?? [];
  if (!fonts) return unescaped(line);
  const words = (rest.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));
  return unescaped(words.join(fonts.length === 1 ? ' ' : ''));
}

/** The manual as plain text, for a system with no `man`. It knows the macros that our page uses. */
export function roffAsText(roff: string, cols: number): string {
  const filled = (lines: string[], indent: number): string[] => {
    const fullRow = new RegExp(`\\S.{0,${cols - indent - 1}}(?= |$)|\\S+`, 'g');
    const rows = lines.map(shownBy).join(' ').match(fullRow) ?? [];
    return rows.map((row) => ' '.repeat(indent) + row);
  };
  const paragraphs = roff
    .trimEnd()
    .split(/\n(?=\.(?:S[HS]|[PT]P|br)\b)/)
    .slice(1);
  const rows = paragraphs.flatMap((paragraph) => {
    const [macro, ...lines] = paragraph.split('\n');
    if (macro === '.br') return filled(lines, INDENT);
    if (macro === '.PP') return ['', ...filled(lines, INDENT)];
    if (macro === '.TP') {
      return ['', ...filled([lines[0]], INDENT), ...filled(lines.slice(1), 2 * INDENT)];
    }
    return [
      '',
      (macro.startsWith('.SS') ? '   ' : '') + unescaped(macro.slice(4)),
      ...filled(lines, INDENT),
    ];
  });
  return `${rows.slice(1).join('\n')}\n`;
}
