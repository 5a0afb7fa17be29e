import { keyNamed, type Role } from './signs/labels';
import { poetIn } from './signs/poets';
import { isChineseVerse } from './signs/verse';

/** Which column of a table holds what; -1 for none. */
export interface Columns {
  /** Empty for a column that only counts the rows. */
  readonly names: readonly string[];
  readonly title: number;
  readonly author: number;
  readonly verses: number;
}

const ROW_NUMBER = /^(?:|#|id|no\.?|index|unnamed: \d+|序号|序號|编号|編號)$/i;

/** In a file that is not named as a table, the verses' column alone is no sign of a header. */
export function columnsByName(cells: readonly string[], isTable: boolean): Columns | undefined {
  const keys = cells.map(keyNamed);
  const best = (role: Role): number => {
    const ranks = keys.map((key) => (key?.role === role ? key.rank : Infinity));
    return ranks.some(Number.isFinite) ? ranks.indexOf(Math.min(...ranks)) : -1;
  };
  const [title, author, verses] = [best('title'), best('author'), best('verses')];
  const isAlone = title < 0 && author < 0;
  if (verses < 0 || (isAlone && !isTable)) return undefined;
  return { names: cells.map((cell) => (ROW_NUMBER.test(cell) ? '' : cell)), title, author, verses };
}

/** With no header, the verses and the poets have to show themselves in most rows. */
export function columnsByContent(rows: readonly string[][]): Columns | undefined {
  const width = rows[0]?.length ?? 0;
  if (rows.length < 2 || width < 2 || width > 20) return undefined;
  const places = rows[0].map((_, at) => at);
  const count = (at: number, fits: (cell: string) => boolean): number =>
    rows.filter((row) => row.length === width && fits(row[at].trim())).length;
  const most = (among: number[], fits: (cell: string) => boolean): number =>
    among
      .filter((at) => count(at, fits) > rows.length / 2)
      .sort((a, b) => count(b, fits) - count(a, fits) || b - a)[0] ?? -1;

  const isPoem = (cell: string): boolean => cell.includes('\n') || isChineseVerse(cell);
  const [verses, another] = places.filter((at) => most([at], isPoem) >= 0);
  if (verses === undefined || another !== undefined) return undefined;
  const isNumber = (at: number): boolean => most([at], (cell) => /^\d+$/.test(cell)) >= 0;
  const rest = places.filter((at) => at !== verses && !isNumber(at));
  if (rest.length === 0) return undefined;
  const author = rest.length > 1 ? most(rest, (cell) => poetIn(cell)?.sign === 'likely') : -1;
  const title = rest.find((at) => at !== author) ?? -1;
  return { names: places.map((at) => (isNumber(at) ? '' : 'notes')), title, author, verses };
}
