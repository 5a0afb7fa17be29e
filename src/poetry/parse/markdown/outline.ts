import { type Entry, namedPoet } from '../entry';
import { labelOf } from '../signs/labels';
import { type Poet, poetIn } from '../signs/poets';
import { markedTitleIn, titleThenPoet } from '../signs/title-line';
import { isPartName, isSectionName, namesCollection } from '../signs/titles';
import { hasHan, isChineseVerse } from '../signs/verse';
import type { Section } from './sections';

interface Node extends Entry {
  readonly level: number;
  body: string[];
}

const isBlank = (lines: readonly string[]): boolean => lines.every((line) => line === '');

/** Moves a poet's name from the top of the body to the heading. */
function takePoet(node: Node): void {
  const at = node.body.findIndex((line) => line !== '');
  const line = node.body[at]?.trim() ?? '';
  const name = line.replace(/^[-—–]+ ?/, '');
  const poet = poetIn(name);
  const rest = node.body.slice(at + 1);
  const next = rest.find(Boolean) ?? '';
  const isSure = poet?.sign === 'marked' || name !== line || (poet?.sign === 'likely' && !rest[0]);
  if (!poet || (node.poet && node.poet.author !== poet.author)) return;
  if (isSure || (name.length < 5 && isChineseVerse(next))) [node.poet, node.body] = [poet, rest];
}

/** Folds the headings that name a poet, a label or a numbered stanza into their poems. */
function nodesOf([top, ...sections]: Section[], title?: string, author?: string): Node[] {
  const nodes: Node[] = [{ level: 0, title, poet: namedPoet(author), body: top.lines }];
  sections.forEach(({ level, heading, lines }, at) => {
    const last = nodes[nodes.length - 1];
    const isUnder = level > last.level && last.title !== undefined;
    const role = labelOf(heading)?.role ?? labelOf(`${heading}:`)?.role;
    const isOnly = isUnder && isBlank(last.body) && sections[at + 1]?.level !== level;
    const isInBook = namesCollection(last.title ?? '') || isSectionName(last.title ?? '');
    const poet = isOnly && last.level > 0 && !isInBook && poetIn(heading);
    const isUnderPoet =
      poetIn(last.title ?? '')?.sign === 'likely' && poet && poet.sign === 'possible';
    const isStanza = isUnder && isPartName(heading) && !hasHan(heading);
    const add = (first: string[]): void => void (last.body = last.body.concat(first, lines));
    if (role === 'verses' || role === 'note' || role === 'translation') {
      const text = lines.slice(Math.max(0, lines.findIndex(Boolean)));
      last.body = last.body.concat('', labelOf(heading) ? heading : `${heading}:`, text);
    } else if (poet && !isUnderPoet) {
      last.poet = poet;
      add([]);
    } else if (isStanza && !namesCollection(last.title ?? '')) add(['', heading]);
    else if (heading === title && nodes.length === 1) add([]);
    else {
      const text = heading.replace(/^\d{1,5}[.、] ?(?=.)/, '');
      const named = markedTitleIn(text) ?? titleThenPoet(text);
      nodes.push({ level, title: named.title, poet: named.poet, body: lines });
    }
  });
  return nodes;
}

/** A heading with no verses is a section: it may name the poet, and goes before "其一". */
export function entriesOf(sections: Section[], title?: string, author?: string): Entry[] {
  const entries: Entry[] = [];
  const above: { level: number; title?: string | undefined; poet?: Poet | undefined }[] = [];
  let notes: string[] = [];
  for (const node of nodesOf(sections, title, author)) {
    const { level } = node;
    if (node.title) takePoet(node);
    while (above.length > 0 && above[above.length - 1].level >= node.level) above.pop();
    const section = above.at(-1);
    const poet = node.poet ?? section?.poet;
    if (isBlank(node.body)) {
      const named = poetIn(node.title ?? '');
      const isPoet = named && named.sign !== 'possible' && node.level > 0;
      above.push({ level, title: node.title, poet: node.poet ?? (isPoet ? named : poet) });
      if (node.title) notes.push(node.title);
    } else {
      const isPart = section?.title && isPartName(node.title ?? '');
      const own = isPart ? `${section.title} ${node.title}` : node.title;
      notes = notes.filter((note) => note !== poet?.author && !own?.startsWith(note));
      entries.push({ title: own || undefined, poet, body: node.body, notes });
      above.push({ level, title: node.title, poet: level === 0 ? poet : section?.poet });
      notes = [];
    }
  }
  const last = entries.at(-1);
  if (last) last.notes = last.notes?.concat(notes);
  return entries;
}
