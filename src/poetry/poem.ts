/** Its text is plain: no control character and no line end is left in it. */
export interface Poem {
  readonly title?: string | undefined;
  readonly author?: string | undefined;
  /** One verse a line, with its indentation, and one empty line between stanzas. */
  readonly lines: readonly string[];
}

export function textOfPoem({ title, author, lines }: Poem): string {
  return [title ?? '', author ?? '', ...lines].join('\n');
}
