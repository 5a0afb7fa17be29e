import type { Poem } from '../poetry/poem';
import { matcher, searchText } from '../poetry/scripts';
import { clamp } from '../screen/geometry';

export interface Item {
  readonly poem: Poem;
  /** Its place among the sources. */
  readonly position: number;
  readonly poet: string;
  readonly text: string;
}

/** What the browser lists: poems by poet, narrowed by a query, with one of them selected. */
export class Catalog {
  query = '';
  matches: Item[] = [];
  index = 0;
  private items: Item[] = [];
  private top = 0;

  get selected(): Item | undefined {
    return this.matches[this.index];
  }

  get total(): number {
    return this.items.length;
  }

  /** Keeps the query and the place. The search text is prepared here, so that no key waits for it. */
  load(poems: readonly Poem[]): void {
    if (
      poems.length === this.total &&
      this.items.every(({ poem, position }) => poems[position] === poem)
    ) {
      return;
    }
    const byPoet = new Map<string, Item[]>();
    poems.forEach((poem, position) => {
      const poet = poem.author ?? 'Anonymous';
      const items = byPoet.get(poet) ?? [];
      items.push({ poem, position, poet, text: searchText(poem) });
      byPoet.set(poet, items);
    });
    this.items = [...byPoet.values()].flat();
    const { index } = this;
    this.filter(this.query);
    this.move(index);
  }

  filter(query: string): void {
    const isMatch = matcher(query);
    this.query = query;
    this.matches = this.items.filter(({ text }) => isMatch(text));
    this.index = 0;
  }

  /** Shows every poem again, staying on the selected one. */
  clearFilter(): void {
    const { selected } = this;
    this.filter('');
    if (selected) this.index = this.matches.indexOf(selected);
  }

  move(step: number): void {
    this.index = clamp(this.index + step, 0, this.matches.length - 1);
  }

  /** To the first poem of the next poet, or of this or the previous one. */
  movePoet(step: 1 | -1): void {
    const startsPoet = (at: number): boolean =>
      this.matches[at].poet !== this.matches[at - 1]?.poet;
    for (let at = this.index + step; at >= 0 && at < this.matches.length; at += step) {
      if (startsPoet(at)) return this.move(at - this.index);
    }
  }

  /** Scrolls to the selection, and gives enough poems to overfill `rows`. Each poet takes a row too. */
  window(rows: number): Item[] {
    const { matches, index } = this;
    let highestTop = index;
    for (let used = 2; highestTop > 0; highestTop--) {
      used += matches[highestTop - 1].poet === matches[highestTop].poet ? 1 : 2;
      if (used > rows) break;
    }
    this.top = clamp(this.top, highestTop, index);
    return matches.slice(this.top, this.top + rows + 1);
  }
}
