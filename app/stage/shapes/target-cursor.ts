import type { Var } from '../../../solver-worker/api.ts';
import { CURSOR_KEYS } from '../domains/cursor.ts';

/** A variable or one of its values, with its place among the arrow keys' rows and columns. */
export interface Target {
  readonly variable: Var;
  readonly value?: number;
  readonly row: number;
  readonly column: number;
}

/** Where a key takes the cursor, or null if it is not a key that moves it. Neither count has gaps. */
export function nextTarget(targets: readonly Target[], from: number, key: string): number | null {
  if (!Object.hasOwn(CURSOR_KEYS, key)) return null;
  const [down, right] = CURSOR_KEYS[key];
  const within = (wanted: number, all: readonly number[]): number =>
    Math.max(0, Math.min(wanted, Math.max(...all)));
  const row = within(
    targets[from].row + down,
    targets.map((target) => target.row),
  );
  const column = within(
    targets[from].column + right,
    targets.flatMap((target) => (target.row === row ? target.column : [])),
  );
  return targets.findIndex((target) => target.row === row && target.column === column);
}
