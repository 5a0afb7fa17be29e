import { Failure } from '../../core/errors';
import { t } from '../../core/messages';
import { plainText } from '../../screen/plain-text';
import type { Poem } from '../poem';
import { notesOf, oneLine, versesOfField, withoutMarkup } from './fields';
import { tidyLines } from './lines';
import { withNotes } from './notes';
import type { Reading } from './shape';
import { keyNamed, type Role } from './signs/labels';
import { isPartName } from './signs/titles';

/** These always hold a poem. A key such as "text" does only in an object with no poem inside it. */
const SURE_VERSE_KEYS = ['paragraphs', 'content', 'para'];

type Field = [name: string, value: unknown];

interface Section {
  readonly title?: string | undefined;
  readonly author?: string | undefined;
  readonly isPoem?: boolean;
}

interface Found {
  readonly poems: Poem[];
  passedOver: number;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** The fields for each role, the preferred key first. */
function byRole(node: object): Partial<Record<Role, Field[]>> {
  const roles: Partial<Record<Role, Field[]>> = {};
  const rank = ([name]: Field): number => keyNamed(name)?.rank ?? 0;
  for (const field of Object.entries(node)) {
    const role = keyNamed(field[0])?.role;
    if (role) (roles[role] ??= []).push(field);
  }
  for (const fields of Object.values(roles)) fields.sort((a, b) => rank(a) - rank(b));
  return roles;
}

function versesIn([name, value]: Field): string[] {
  const isSure = SURE_VERSE_KEYS.includes(name);
  // Elsewhere, a list within the list is a stanza.
  const items = [value]
    .flat()
    .flatMap((item) => (isSure || !Array.isArray(item) ? item : [...(item as unknown[]), '']));
  const text = items.filter((item) => typeof item === 'string');
  const unmarked = typeof value === 'string' ? versesOfField : withoutMarkup;
  const plain = text.map((item) => plainText(name === 'paragraphs' ? item : unmarked(item)));
  return tidyLines(plain.join('\n').split('\n'));
}

function nameIn(value: unknown): string | undefined {
  if (Array.isArray(value)) {
    return value.flatMap((one) => oneLine(one) ?? []).join(', ') || undefined;
  }
  return oneLine(isObject(value) ? value.name : value);
}

/** A part's title, as 其一, follows that of its section. */
function titleOf(fields: readonly Field[], section: Section): string | undefined {
  const named = fields.filter(([, value]) => oneLine(value) !== undefined);
  if (named.length === 0) return undefined;
  const isPart = ([name]: Field): boolean => name.toLowerCase() === 'subchapter';
  const own = oneLine(named[0][1]) ?? '';
  const part = oneLine(named.slice(1).find(isPart)?.[1]);
  if (part && isPartName(part)) return `${own} ${part}`;
  const { title } = section;
  return title && (isPart(named[0]) || isPartName(own)) && !own.includes(title)
    ? `${title} ${own}`
    : own;
}

function collect(node: unknown, section: Section, found: Found): void {
  if (Array.isArray(node)) return node.forEach((item) => collect(item, section, found));
  if (!isObject(node)) return;
  const { title: titles = [], author: authors = [], verses = [], note, translation } = byRole(node);
  const title = titleOf(titles, section);
  const author = authors.map(([, value]) => nameIn(value)).find(Boolean) ?? section.author;
  const notes = [...(note ?? []), ...(translation ?? [])];
  const add = (fields: Field[]): boolean => {
    const lines = fields.map(versesIn).find((tried) => tried.length > 0);
    if (lines) found.poems.push(withNotes({ title, author, lines }, notesOf(notes), false));
    return lines !== undefined;
  };

  const before = found.poems.length + found.passedOver;
  const isPoem = add(verses.filter(([name]) => SURE_VERSE_KEYS.includes(name)));
  const hasVerses = isPoem || verses.some((field) => versesIn(field).length > 0);
  const inner = { title: title ?? section.title, author, isPoem: section.isPoem || hasVerses };
  for (const [name, child] of Object.entries(node)) {
    if (!isObject(child)) continue;
    const isOwn = (fields: Field[]): boolean => fields.some(([own]) => own === name);
    if (!(hasVerses && isOwn(notes))) collect(child, inner, found);
  }
  if (section.isPoem || found.poems.length + found.passedOver > before || add(verses)) return;
  if (verses.length > 0 || (title && authors.length > 0) || 'title' in node) found.passedOver++;
}

/** Every poem at any depth. A section's author stands for the poems in it that name none. */
export function poemsInJson(value: unknown): Reading {
  const found: Found = { poems: [], passedOver: 0 };
  collect(value, {}, found);
  return found;
}

export function noPoemInJson(): Failure {
  return new Failure(
    t('no poem in this JSON: verses go under "paragraphs", "content", "lines" or "text"'),
  );
}
