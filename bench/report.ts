export type Target = [limit: number, aim?: number];

export function heading(title: string): void {
  console.log(`\n${title}`);
}

export function row(label: string, ...cells: string[]): void {
  console.log(`  ${label.padEnd(36)}${cells.map((cell) => cell.padStart(12)).join('')}`);
}

export function failure(cause: unknown): void {
  console.log(`  FAILED: ${String(cause)}`);
  process.exitCode = 1;
}

/** A figure beside its limit. One that is over the limit fails the run. */
export function verdict(label: string, value: number, limit: number, aim?: number): void {
  const isMissed = !(value <= limit);
  if (isMissed) process.exitCode = 1;
  const outcome = isMissed ? 'MISSED' : aim !== undefined && value > aim ? 'short of aim' : 'ok';
  row(
    label,
    value.toFixed(2),
    `limit ${limit}`,
    aim === undefined ? '' : `aim ${aim}`,
    `  ${outcome}`,
  );
}
