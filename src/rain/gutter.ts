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

/**
 * One step of the automaton. Across each edge, a third of the difference runs downhill,
 * which can neither overdraw a cell nor overshoot. What stands above the lip spills.
 */
export function flow(depths: Depths): Flow {
  const across = (from: number, to: number): number =>
    Math.sign(from - to) * Math.floor((Math.abs(from - to) + 1) / 3);
  const overLip = (depth: number): number => Math.max(0, across(depth, LIP));
  const spilledLeft = overLip(depths[0]);
  const spilledRight = overLip(depths[depths.length - 1]);
  const next = depths.map((depth, cell) => {
    const leftward = cell === 0 ? spilledLeft : across(depth, depths[cell - 1]);
    const rightward = cell === depths.length - 1 ? spilledRight : across(depth, depths[cell + 1]);
    return depth - leftward - rightward;
  });
  return { depths: next, spilledLeft, spilledRight };
}
