import {
  normalizeRanges,
  type Range,
  rangesSize,
  valuesOf,
  type Var,
  type VariableView,
} from '../../../solver-worker/api.ts';
import type { Listing } from '../../common/aliases.ts';
import type { Size } from '../../ui/measure.ts';

/** All lengths are in the stage's units. */
const CHARACTER = 8.4;
export const NAME_CHARACTER = 9;
export const NAME_GAP = 13;
const LEAST_CELL = 22;
const LEAST_BAR = 130;
const AMPLE_CELL = 44;
const SNUG_CELL = 34;
const WIDEST_CELL = 110;
const LEAST_LINE = 30;
/** Lines get this low only if that spares the grid its scrolling. */
const SQUEEZED_LINE = 24;
const AMPLE_LINE = 46;
const BAR_ROW = 38;
export const PADDING = 12;
/** Names are worth several lines of cells; numbers read as well on a bar. */
const MAX_NAME_LINES = 3;
const MAX_CELLS = 60;
const SCROLLBAR = 10;

export interface Cells {
  readonly values: readonly number[];
  readonly width: number;
  readonly perLine: number;
}

export interface Row {
  readonly variable: Var;
  readonly top: number;
  readonly height: number;
  /** Null for a wide domain, which is drawn as a bar. */
  readonly cells: Cells | null;
}

/** Where everything in the grid goes. It depends on the declared domains, so nothing jumps. */
export interface Plan {
  readonly rows: readonly Row[];
  readonly rowOf: ReadonlyMap<Var, number>;
  /** Where the values start, and the room that they have. */
  readonly left: number;
  readonly width: number;
  readonly line: number;
  readonly height: number;
}

export function hull(domain: readonly Range[]): Range {
  return [domain[0][0], domain[domain.length - 1][1]];
}

/** In characters, with the hint that follows a second name. */
export function nameLength(x: Var, say: Listing): number {
  return say.name(x).length + (say.sameAs(x)?.length ?? -2) + 2;
}

function namesWidth(variables: readonly Var[], say: Listing): number {
  // A helper's long name wraps, and does not push every row's values aside.
  const lengthOf = (x: Var): number =>
    Math.min(nameLength(x, say), say.model.variables[x].origin === 'declared' ? 24 : 12);
  return (
    Math.ceil(variables.reduce((most, x) => Math.max(most, lengthOf(x)), 2) * NAME_CHARACTER) +
    NAME_GAP
  );
}

function leastCell(x: Var, values: readonly number[], say: Listing): number {
  const longest = values.reduce((most, value) => Math.max(most, say.value(x, value).length), 1);
  return Math.max(LEAST_CELL, Math.min(longest, 16) * CHARACTER + (longest > 2 ? 14 : 8));
}

/** The widths that show the declared variables as cells, just so and with ease, and their height. */
export function gridNeeds(
  say: Listing,
  alsoNamed: readonly Var[] = [],
): Readonly<Record<'least' | 'ample' | 'height', number>> {
  const declared = say.model.variables.flatMap(({ origin }, x) =>
    origin === 'declared' ? [x] : [],
  );
  const frame = namesWidth([...declared, ...alsoNamed], say) + 2 * PADDING + SCROLLBAR;
  let least = LEAST_BAR;
  let ample = LEAST_BAR;
  for (const x of declared) {
    const { domain } = say.model.variables[x];
    const size = rangesSize(domain);
    if (size > MAX_CELLS / 2) continue;
    const cell = leastCell(x, valuesOf(domain), say);
    least = Math.max(least, size * cell);
    ample = Math.max(ample, size * Math.max(cell, AMPLE_CELL));
  }
  return { least: frame + least, ample: frame + ample, height: (declared.length + 2) * LEAST_LINE };
}

function fitCells(
  x: Var,
  domain: readonly Range[],
  room: number,
  lines: number,
  say: Listing,
): Cells | null {
  if (rangesSize(domain) > MAX_CELLS) return null;
  const values = valuesOf(domain);
  const least = Math.min(room, leastCell(x, values, say));
  const perLine = Math.min(values.length, Math.floor(room / least));
  if (perLine * lines < values.length) return null;
  return {
    values,
    perLine,
    width: Math.floor(Math.max(least, Math.min(AMPLE_CELL, room / perLine))),
  };
}

function typeOf({ kind, valueNames, domain }: VariableView): string {
  if (valueNames === null) return kind;
  return `${domain[0][0] === 0 ? 'opt' : 'enum'} ${valueNames[0]}`;
}

/** Gives the variables of each group the same columns, if those fit. */
function shareColumns(
  variables: readonly Var[],
  groupOf: (x: Var) => string,
  room: number,
  say: Listing,
  cells: Map<Var, Cells>,
): void {
  const groups = new Map<string, Var[]>();
  for (const x of variables) {
    const key = groupOf(x);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(x);
  }
  for (const group of groups.values()) {
    const { valueNames } = say.model.variables[group[0]];
    const lines = valueNames === null ? 1 : MAX_NAME_LINES;
    const union = normalizeRanges(group.flatMap((x) => say.model.variables[x].domain));
    const fitted =
      fitCells(group[0], [hull(union)], room, 1, say) ??
      fitCells(group[0], union, room, lines, say);
    if (fitted !== null) for (const x of group) cells.set(x, fitted);
  }
}

export function planRows(
  variables: readonly Var[],
  width: number,
  height: number,
  say: Listing,
): Plan {
  const views = say.model.variables;
  const left =
    PADDING +
    Math.min(
      namesWidth(variables, say),
      Math.floor(Math.max(width * 0.3, width - 2 * PADDING - LEAST_BAR)),
    );
  const room = Math.max(LEAST_CELL, width - left - PADDING);

  // Equal values line up as far as they can: across a type, else the declared, else an array.
  const cells = new Map<Var, Cells>();
  const narrow = variables.filter((x) => rangesSize(views[x].domain) <= MAX_CELLS);
  const groupings = [
    (x: Var) => typeOf(views[x]),
    (x: Var) => `${typeOf(views[x])} ${views[x].origin}`,
    (x: Var) => `${typeOf(views[x])} ${views[x].array ?? `alone ${x}`}`,
    (x: Var) => String(x),
  ];
  for (const groupOf of groupings)
    shareColumns(
      narrow.filter((x) => !cells.has(x)),
      groupOf,
      room,
      say,
      cells,
    );

  const linesOf = ({ values, perLine }: Cells): number => Math.ceil(values.length / perLine);
  const lines = [...cells.values()].reduce((sum, row) => sum + linesOf(row), 0);
  const forLines = height - (variables.length - cells.size) * BAR_ROW - PADDING;
  const fitting = Math.floor(Math.min(AMPLE_LINE, forLines / Math.max(1, lines)));
  const line = fitting >= SQUEEZED_LINE ? fitting : LEAST_LINE;

  let top = PADDING / 2;
  const rows = variables.map((variable) => {
    const own = cells.get(variable) ?? null;
    const row = { variable, top, height: own === null ? BAR_ROW : linesOf(own) * line, cells: own };
    top += row.height;
    return row;
  });
  return {
    rows,
    rowOf: new Map(variables.map((x, i) => [x, i])),
    left,
    width: room,
    line,
    height: top,
  };
}

/** How much larger the rows could be drawn, with their cells as they are laid out and all in sight. */
function roomToGrow(plan: Plan, width: number, height: number, say: Listing): number {
  const widest = plan.rows.reduce((most, { variable, cells }) => {
    if (cells === null) return Math.max(most, 2 * LEAST_BAR);
    const cell = Math.max(SNUG_CELL, leastCell(variable, cells.values, say));
    return Math.max(most, cells.perLine * cell);
  }, LEAST_BAR);
  const across = width / (plan.left + widest + PADDING + 1);
  return Math.max(1, Math.min(across, height / (plan.height + PADDING / 2)));
}

/** The plan for rows that are drawn up to `most` times their size, with cells as wide as then fit. */
export function planToFill(
  variables: readonly Var[],
  { width, height }: Size,
  most: number,
  say: Listing,
): { readonly plan: Plan; readonly zoom: number } {
  const usual = planRows(variables, width, height, say);
  if (most === 1) return { plan: usual, zoom: 1 };
  const zoom = Math.min(most, roomToGrow(usual, width, height, say));
  const plan = planRows(variables, Math.floor(width / zoom), Math.floor(height / zoom), say);
  const longest = plan.rows.reduce((count, { cells }) => Math.max(count, cells?.perLine ?? 1), 1);
  const cell = Math.floor(Math.min(WIDEST_CELL, 2.5 * plan.line, plan.width / longest));
  const rows = plan.rows.map(({ cells, ...row }) => ({
    ...row,
    cells: cells && { ...cells, width: Math.max(cells.width, cell) },
  }));
  return { plan: { ...plan, rows }, zoom };
}
