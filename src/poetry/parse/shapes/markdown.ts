import { poemOf } from '../entry';
import { notesOf, oneLine } from '../fields';
import { tidyLines } from '../lines';
import { frontMatterOf } from '../markdown/front-matter';
import { entriesOf } from '../markdown/outline';
import { sectionsOf } from '../markdown/sections';
import { readingOf, type Shape } from '../shape';
import { keyNamed, type Role } from '../signs/labels';
import { readFortune } from './fortune';
import { readHeadings } from './headings';
import { readPoem } from './poem';

const MARKUP = /^ {0,3}(?:[#>+-]|={3}|\d{1,9}[.)] )|[*_`\\<&[]/m;

export const readMarkdown: Shape = (source) => {
  const lines = source.lines();
  const front = frontMatterOf(lines);
  const isNamed = /\.(?:md|markdown)$/i.test(source.fileName) && MARKUP.test(source.text);
  const opensWithHeading = /^#{1,3} \S/.test(lines.find(Boolean) ?? '') && !lines.includes('%');
  if (!source.isForced && !isNamed && !front && !opensWithHeading) return undefined;

  const fields = (...roles: (Role | undefined)[]): [string, unknown][] =>
    (front?.fields ?? []).filter(([name]) => roles.includes(keyNamed(name)?.role));
  const [title, author] = (['title', 'author'] as const).map((role) =>
    oneLine(
      [fields(role)[0]?.[1]]
        .flat()
        .filter((one) => typeof one === 'string')
        .join(', '),
    ),
  );
  const sections = sectionsOf(lines.slice(front?.length).join('\n'));
  if (sections.length === 1 && !title && !author) {
    const plain = { ...source, lines: () => sections[0].lines, isForced: false };
    return readFortune(plain) ?? readHeadings(plain) ?? readPoem(plain);
  }
  const entries = entriesOf(sections, title, author);
  if (entries.length === 0) {
    const headings = tidyLines([title ?? '', author ?? '', ...sections.map((one) => one.heading)]);
    return { poems: headings.length > 0 ? [{ lines: headings }] : [] };
  }
  entries[0].notes = entries[0].notes?.concat(notesOf(fields('detail', 'note', 'translation')));
  return readingOf(entries.map(poemOf));
};
