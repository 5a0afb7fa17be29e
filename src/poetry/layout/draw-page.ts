import type { Color } from '../../screen/color';
import type { Grid } from '../../screen/grid';
import { BOLD, DIM, PLAIN, type Style } from '../../screen/style';
import type { Page, Role } from './page';

/** Verses keep the user's own text colour, which is readable on any theme. */
export function styleOf(role: Role, accent: Color): Style {
  return { title: accent | BOLD, author: DIM, verse: PLAIN }[role];
}

export function drawPage(grid: Grid, page: Page, accent: Color, left = 0, top = 0): void {
  for (const { x, y, text, role } of page.spans) {
    grid.write(left + x, top + y, text, styleOf(role, accent));
  }
}
