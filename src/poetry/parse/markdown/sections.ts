import { lazy } from '../../../core/lazy';
import { plainLines } from '../lines';

const parser = lazy(() => {
  const Parser = require('markdown-it') as typeof import('markdown-it').default;
  // Most verses have no markup, so the costly inline pass is run only on those that may.
  const blocks = new Parser().disable(['inline', 'code', 'reference']);
  return { blocks, inline: new Parser({ html: true }) };
});

const TEMPLATE =
  /\{\{[<%][^{}]{0,200}\}\}|\{[%:][^{}]{0,200}\}|^\[[^\]^]{1,80}\]: +(?:http|\/).*/gm;
/** The library takes seconds over a megabyte of stray markup. */
const LONGEST_PARAGRAPH = 200_000;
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

export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [{ level: 0, heading: '', lines: [] }];
  const tokens = parser().blocks.parse(text.replace(TEMPLATE, ''), {});
  let end = 0;
  tokens.forEach(({ type, content, map }, at) => {
    if (type !== 'inline' && type !== 'fence' && type !== 'hr') return;
    const { lines } = sections[sections.length - 1];
    const opener = tokens[at - 1] as (typeof tokens)[number] | undefined;
    const own = plainLines(type === 'fence' ? content : textOf(content));
    // A rule straight under a stanza makes it no heading.
    if (opener?.type === 'heading_open' && own.length === 1) {
      sections.push({ level: Number(opener.tag[1]), heading: own[0].trim(), lines: [] });
    } else {
      const gap = type === 'hr' ? 2 : (map?.[0] ?? end) - end;
      for (let blank = 0; blank < Math.min(gap, 3); blank++) lines.push('');
      for (const line of own) lines.push(line);
    }
    end = map?.[1] ?? end;
  });
  return sections;
}
