import type { DomainOf, Var } from '../../engine/domains.ts';
import { fittingRows, isAmong, type WrittenTable } from './rows.ts';

const MOST_ROWS = 60;
const MOST_BANDS = 100;

export interface TableRow {
  /** Where it was written, counting from 0. */
  readonly row: number;
  readonly values: readonly number[];
  readonly isLive: boolean;
  /** The positions whose value is not in its variable's domain. */
  readonly lost: readonly number[];
}

/** The rows as they were written. */
export interface TablePicture {
  readonly kind: 'table';
  readonly variables: readonly Var[];
  readonly rowCount: number;
  readonly liveCount: number;
  /** In order. Of a long table: the first live ones, and the first dead ones as room allows. */
  readonly rows: readonly TableRow[];
  /** The whole table cut into equal stretches, with the share of each that is live. */
  readonly bands: readonly number[];
}

declare module '../pictures.ts' {
  interface Pictures {
    table: TablePicture;
  }
}

export function tablePicture(table: WrittenTable, domainOf: DomainOf): TablePicture {
  const { variables, cells } = table;
  const rowCount = cells.length / variables.length;
  const domains = variables.map((x) => domainOf(x));
  const live = fittingRows(table, domains);

  const shownLive = new Set(live.slice(0, MOST_ROWS));
  const shown = new Set(shownLive);
  for (let row = 0; row < rowCount && shown.size < MOST_ROWS; row++) shown.add(row);
  const rows = [...shown]
    .sort((a, b) => a - b)
    .map((row): TableRow => {
      const values = cells.slice(row * variables.length, (row + 1) * variables.length);
      const lost = [...values.keys()].filter((at) => !isAmong(domains[at], values[at]));
      return { row, values, isLive: shownLive.has(row), lost };
    });

  const bandSize = Math.max(1, Math.ceil(rowCount / MOST_BANDS));
  const counts = new Array<number>(Math.ceil(rowCount / bandSize)).fill(0);
  for (const row of live) counts[Math.floor(row / bandSize)]++;
  const bands = counts.map((count, i) => count / Math.min(bandSize, rowCount - i * bandSize));
  return { kind: 'table', variables, rowCount, liveCount: live.length, rows, bands };
}
