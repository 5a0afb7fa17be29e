import type { Poem } from '../../poem';
import { type Entry, namedPoet, poemOf } from '../entry';
import { withPreface } from '../preface';
import { readingOf, type Shape } from '../shape';
import { type Label, labelOf, type Role } from '../signs/labels';
import { poetIn } from '../signs/poets';
import { isSectionName } from '../signs/titles';
import { isRule } from '../signs/verse';

/** The lines of one poem's fields, and which of the three main ones it has had. */
interface Fields {
  readonly lines: string[];
  readonly roles: Set<Role>;
}

function mainRole(label: Label | undefined): Role | undefined {
  const role = label?.role;
  return role === 'title' || role === 'author' || role === 'verses' ? role : undefined;
}

/** Lines at the end that belong with the next poem, as its number does. */
function takeLeadIn(lines: string[]): string[] {
  const isLeadIn = (line: string): boolean => /^\d{1,6}[.、]?$/.test(line) || isSectionName(line);
  const leadIn: string[] = [];
  while (lines.length > 0) {
    const last = lines[lines.length - 1].trim();
    if (isLeadIn(last)) leadIn.push(last);
    else if (last !== '' && !isRule(last)) break;
    lines.pop();
  }
  return leadIn.reverse();
}

/** A poem starts at the field that the file's first one starts with, or at a field met twice. */
function divide(lines: readonly string[]): [preface: Fields, ...poems: Fields[]] {
  const all: [Fields, ...Fields[]] = [{ lines: [], roles: new Set() }];
  let opener: Role | undefined;
  lines.forEach((line, at) => {
    const role = mainRole(labelOf(line));
    const last = all[all.length - 1];
    opener ??= role;
    const isRepeated = role && last.roles.has(role) && (role !== 'author' || lines[at - 1] === '');
    if (role && (role === opener || isRepeated)) {
      all.push({ lines: takeLeadIn(last.lines), roles: new Set() });
    }
    all[all.length - 1].lines.push(line);
    if (role) all[all.length - 1].roles.add(role);
  });
  takeLeadIn(all[all.length - 1].lines).forEach((line) => all[all.length - 1].lines.push(line));
  return all;
}

function entryOf({ lines, roles }: Fields): Entry {
  const heading: Partial<Record<Role, string>> = {};
  const [body, notes]: string[][] = [[], []];
  let awaited: Role | undefined;
  let inBody = false;
  for (const line of lines) {
    const label = labelOf(line);
    const role = mainRole(label);
    if (label && (role === 'title' || role === 'author') && heading[role] === undefined) {
      heading[role] = label.value;
      awaited = label.value === '' ? role : undefined;
      inBody ||= !roles.has('verses');
    } else if (awaited && !label && line !== '' && roles.has('verses')) {
      heading[awaited] = line.trim();
      awaited = undefined;
    } else {
      awaited = undefined;
      inBody ||= role === 'verses';
      if (role === 'verses' && label?.value === '' && body.length === 0) continue;
      if (inBody) body.push(line);
      else if (!/^\d*[.、]?$/.test(line.trim())) notes.push(line.trim());
    }
  }
  const title = heading.title?.replace(/^《([^《》]+)》$/, '$1') || undefined;
  const poet = heading.author ? poetIn(`作者：${heading.author}`) : undefined;
  return { title, poet: poet ?? namedPoet(heading.author), body, notes };
}

/** One poem in labelled fields. A labelled Chinese heading alone is read as any other heading. */
export function labelledPoem(lines: readonly string[]): Poem | undefined {
  const first = labelOf(lines[0]);
  if (first?.role !== 'title' && first?.role !== 'author') return undefined;
  const [, fields, another] = divide(lines);
  const isPlainHeading = /^(?:[题題]目|[标標][题題]|作者)$/.test(first.name);
  if (another || (isPlainHeading && !fields.roles.has('verses'))) return undefined;
  const poem = poemOf(entryOf(fields));
  return poem.lines.length > 0 && fields.roles.has('title') ? poem : undefined;
}

/** Fields such as "詩名:", "作者:" and "詩文:", or "Title:" and "Author:" above the verses. */
export const readLabelled: Shape = ({ lines, isForced }) => {
  const [preface, ...all] = divide(lines());
  const isUntitled = preface.lines.length === 0;
  const whole = all.filter(({ roles }) => roles.has('title') || (isUntitled && roles.size > 1));
  if (isForced ? all.length === 0 : whole.length < 2 || whole.length < all.length / 2) {
    return undefined;
  }
  const reading = readingOf(withPreface(preface.lines, all.map(entryOf)).map(poemOf));
  return reading.poems.length >= all.length / 2 ? reading : undefined;
};
