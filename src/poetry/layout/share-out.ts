function filled<Item>(
  items: readonly Item[],
  lengthOf: (item: Item) => number,
  room: number,
  firstRoom: number,
): Item[][] {
  const pages: Item[][] = [];
  let left = 0;
  for (const item of items) {
    const length = lengthOf(item);
    if (pages.length === 0 || length > left) left = pages.push([]) === 1 ? firstRoom : room;
    pages[pages.length - 1].push(item);
    left -= length;
  }
  return pages;
}

/** Evening out costs a pass for each size tried, and among many pages nobody would notice. */
const MOST_PAGES_EVENED = 12;

/** Shares `items` evenly among the fewest pages of `room`. The first has `reserved` less of it. */
export function shareOut<Item>(
  items: readonly Item[],
  lengthOf: (item: Item) => number,
  room: number,
  reserved = 0,
): Item[][] {
  let best = filled(items, lengthOf, room, room - reserved);
  if (best.length < 2 || best.length > MOST_PAGES_EVENED) return best;
  for (let less = room - 1; less > reserved; less--) {
    const tried = filled(items, lengthOf, less, less - reserved);
    if (tried.length > best.length) break;
    best = tried;
  }
  return best;
}
