import type { Size } from '../../screen/geometry';
import type { Ruler } from '../../screen/ruler';
import type { Poem } from '../poem';
import { simplified } from '../scripts';
import { type Alignment, setHorizontally } from './horizontal';
import type { Book } from './page';
import { canStandVertically, setVertically } from './vertical';

export interface Typography {
  readonly align: Alignment;
  readonly vertical: boolean;
  readonly simplified: boolean;
}

export function typeset(original: Poem, size: Size, typography: Typography, ruler: Ruler): Book {
  const poem = typography.simplified ? simplified(original) : original;
  return typography.vertical && canStandVertically(poem, ruler)
    ? setVertically(poem, size)
    : setHorizontally(poem, size, typography.align, ruler);
}
