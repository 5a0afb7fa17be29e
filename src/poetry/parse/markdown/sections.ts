import { lazy } from '../../../core/lazy';
import { plainLines } from '../lines';
import { withLightTokens } from './light-tokens';
import { type Block, simpleBlocks } from './simple-blocks';

const parser = lazy(() => {
  const Parser = require('markdown-it') as typeof import('markdown-it').default;
  // Most verses have no markup, so the costly inline pass is run only on those that may.
  const blocks = new Parser().disable(['inline', 'code', 'reference']);
  blocks.block.State = withLightTokens(blocks.block.State);
  return { blocks, inline: new Parser({ html: true }) };
});

const TEMPLATE =
  /\{\{[<%][^{}]{0,200}\}\}|\{[%:][^{}]{0,200}\}|^\[[^\]^]{1,80}\]: +(?:http|\/).*/gm;
/** The library takes seconds over a megabyte of stray markup. */
const LONGEST_PARAGRAPH = 200_000;
/** A poet's name, as a rule: once a poem, so too often for the inline pass. */
const ALL_EMPHASISED = /^(\*\*?|__?)(?!\s)([^*_`~\\<&[\n\xa0]{1,80})(?<!\s)\1$/;
const INDENT = /^[ \u3000]+/gm;
/** Stands in for a space that Markdown would drop. */
const HARD_SPACE = '\u2800';

/** A heading and the lines under it, with no markup. The first has no heading. */
export interface Section {
  readonly level: number;
  readonly heading: string;
  readonly lines: string[];
}

function textOf(content: string): string {
  if (content.length > LONGEST_PARAGRAPH || !/[*_`~\\<&[]/.test(content)) return content;
  const emphasised = ALL_EMPHASISED.exec(content)?.[2];
  if (emphasised) return emphasised;
  const marked = content
    .replace(INDENT, (indent) => HARD_SPACE.repeat(indent.length))
    .replace(/(<br ?\/?>) ?\n/gi, '$1')
    .replace(/\[\^(\w{1,9})\]:?/g, '\\[$1\\]');
  const pieces = (parser().inline.parseInline(marked, {})[0].children ?? []).map((token) => {
    if (token.type.endsWith('break')) return '\n';
    if (token.type === 'html_inline') return /^<(?:br|\/p)/i.test(token.content) ? '\n' : '';
    // CommonMark leaves the stars of emphasis that ends in Chinese punctuation.
    return token.type === 'image' ? '' : token.content.replaceAll('**', '');
  });
  return pieces.join('').replace(/[\u2800\xa0]/g, ' ');
}

function parsedBlocks(lines: readonly string[], from: number, to: number): Block[] {
  const tokens = parser().blocks.parse(lines.slice(from, to).join('\n'), {});
  const blocks: Block[] = [];
  let row = [0, 0];
  tokens.forEach(({ type, content, map }, at) => {
    // A table's cell has no place of its own.
    row = map ?? row;
    if (type !== 'inline' && type !== 'fence' && type !== 'hr') return;
    const opener = tokens[at - 1] as (typeof tokens)[number] | undefined;
    const level = opener?.type === 'heading_open' ? Number(opener.tag[1]) : 0;
    const kind = type === 'inline' ? 'text' : type === 'hr' ? 'rule' : 'fence';
    blocks.push({ kind, level, content, start: from + row[0], end: from + row[1] });
  });
  return blocks;
}

function eachBlock(text: string, use: (block: Block) => void): void {
  const lines = text.split('\n');
  // Only a fence changes the meaning of an unindented line after a blank one.
  const isFenced = text.includes('```') || text.includes('~~~');
  let unread = 0;
  for (let start = 0, end = 0; !isFenced && start < lines.length; start = ++end) {
    while (end < lines.length && lines[end] !== '') end++;
    const simple = end > start ? simpleBlocks(lines, start, end) : undefined;
    if (end === start && unread === start) unread++;
    if (!simple) continue;
    if (unread < start) parsedBlocks(lines, unread, start).forEach(use);
    simple.forEach(use);
    unread = end + 1;
  }
  if (unread < lines.length) parsedBlocks(lines, unread, lines.length).forEach(use);
}

export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [{ level: 0, heading: '', lines: [] }];
  let above = 0;
  eachBlock(text.replace(TEMPLATE, ''), ({ kind, level, content, start, end }) => {
    const { lines } = sections[sections.length - 1];
    const shown = kind === 'fence' ? content : textOf(content);
    // The text is plain already, but an entity may stand for any character.
    const own = shown === content ? shown.split('\n') : plainLines(shown);
    // A rule straight under a stanza makes it no heading.
    if (level > 0 && own.length === 1) sections.push({ level, heading: own[0].trim(), lines: [] });
    else {
      const gap = kind === 'rule' ? 2 : start - above;
      for (let blank = 0; blank < Math.min(gap, 3); blank++) lines.push('');
      for (const line of own) lines.push(line.trimEnd());
    }
    above = end;
  });
  return sections;
}
