/** Water on a roof: the depth over each cell, in drops. */
export type Depths = readonly number[];

export interface Flow {
  readonly depths: Depths;
  readonly spilledLeft: number;
  readonly spilledRight: number;
}

/** Drops are small, because a difference of one does not flow and would leave a slope. */
export const DROPS_IN_A_ROW = 512;
/** The ends of the gutter hold back this much. */
export const LIP = 160;

export function rainOn(depths: Depths, cell: number, amount: number): Depths {
  return depths.with(cell, depths[cell] + amount);
}

/** Rounded to the nearest drop, and never to -0, which would make V8 keep depths as fractions. */
const across = (from: number, to: number): number => Math.round((from - to) / 3) | 0;
const overLip = (depth: number): number => Math.max(0, across(depth, LIP));

/**
 * One step of the automaton. Across each edge, a third of the difference runs downhill,
 * which can neither overdraw a cell nor overshoot. What stands above the lip spills.
 */
export function flow(depths: Depths): Flow {
  const spilledLeft = overLip(depths[0]);
  const spilledRight = overLip(depths[depths.length - 1]);
  const next = depths.slice();
  next[0] -= spilledLeft;
  next[depths.length - 1] -= spilledRight;
  for (let cell = 1; cell < depths.length; cell++) {
    const rightward = across(depths[cell - 1], depths[cell]);
    next[cell - 1] -= rightward;
    next[cell] += rightward;
  }
  return { depths: next, spilledLeft, spilledRight };
}
