import { type Range, rangesContain } from '../../../solver-worker/api.ts';
import type { Row } from './plan.ts';

export const CURSOR_ID = 'domain-cursor';
/** The column of a row's name. A bar is one column, 0. */
export const NAME_COLUMN = -1;

export interface Cursor {
  readonly row: number;
  readonly column: number;
}

const PAGE = 10;
export const CURSOR_KEYS: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function clamp(index: number, length: number): number {
  return Math.max(0, Math.min(index, length - 1));
}

/** Where a key takes the cursor, or null if it is not a key that moves it. */
export function moveCursor(
  { row, column }: Cursor,
  key: string,
  rows: readonly Row[],
  declaredOf: (row: Row) => readonly Range[],
): Cursor | null {
  if (!Object.hasOwn(CURSOR_KEYS, key)) return null;
  const [down, right] = CURSOR_KEYS[key];
  const next = clamp(row + down, rows.length);
  const declared = declaredOf(rows[next]);
  const drawn = rows[next].cells?.values.flatMap((value, i) =>
    rangesContain(declared, value) ? [i] : [],
  ) ?? [0];
  const columns = [NAME_COLUMN, ...drawn];
  const at = columns.findIndex((other) => other >= column);
  return {
    row: next,
    column: columns[clamp((at < 0 ? columns.length - 1 : at) + right, columns.length)],
  };
}
