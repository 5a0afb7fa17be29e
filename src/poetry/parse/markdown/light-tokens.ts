import type MarkdownIt from 'markdown-it';

type State = InstanceType<typeof MarkdownIt>['block']['State'];
type Token = ReturnType<InstanceType<State>['push']>;

/**
 * markdown-it's tokens define their fields one by one, which is most of the cost of a large file.
 * Its block rules only assign to a token, so a plain object serves.
 */
export function withLightTokens(Base: State): State {
  return class extends Base {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      if (nesting < 0) this.level--;
      const { level } = this;
      const token = {
        type,
        tag,
        nesting,
        level,
        map: null,
        content: '',
        markup: '',
        children: null,
      } as Token;
      if (nesting > 0) this.level++;
      this.tokens.push(token);
      return token;
    }
  };
}
