import type { Size } from '../../ui/measure.ts';
import type { Box } from '../domains/geometry.ts';
import { type Analysis, FAILURE } from './analysis.ts';

/** In the stage's units. A card is an atom under its constraint, and a chip is an atom alone. */
const CARD = { height: 38, leastWidth: 124, mostWidth: 170, leastPitch: 58, mostPitch: 104 };
const CHIP = { height: 24, pitch: 28, indent: 24 };
const HEADING = 26;
const GAP = 10;
/** Between the earlier levels and the conflict's, for the edges to turn in. */
const GUTTER = 26;

export interface Band extends Box {
  readonly level: number;
}

/**
 * The conflict's level reads like a page, in the order in which its atoms became true, and ends in
 * the failure. Since the latest is resolved first, the cut is a line that climbs it.
 */
export interface Layout {
  readonly boxes: ReadonlyMap<number, Box>;
  /** The earlier levels, in a column on the left. */
  readonly bands: readonly Band[];
  /** Where the conflict's level begins. */
  readonly left: number;
  /** Path data, from the foot of that level to its right edge. */
  readonly cut: string;
  readonly cutTop: number;
  readonly bottom: number;
  /** How many atoms of the cut found no room, at the earlier levels and at the conflict's. */
  readonly unseen: readonly [earlier: number, latest: number];
}

export function layOut(analysis: Analysis, turn: number, { width, height }: Size): Layout {
  const { nodes, level } = analysis;
  const all = [...nodes.keys()];
  const earlier = all.filter((node) => nodes[node].level < level);
  const latest = all.filter((node) => nodes[node].level >= level);
  const left = earlier.length === 0 ? 0 : Math.min(170, 0.31 * width);
  const room = height - HEADING;
  const inset = left === 0 ? 0 : GUTTER / 2;
  const perRow = Math.max(
    1,
    Math.min(4, Math.floor((width - left - inset) / (CARD.leastWidth + GAP))),
  );

  const fitsColumn = (shown: readonly number[]): boolean =>
    shown.length * CHIP.pitch + new Set(shown.map((node) => nodes[node].level)).size * GAP <= room;
  const fitsRows = (shown: readonly number[]): boolean =>
    rowsOf(analysis, shown, perRow).length * CARD.leastPitch <= room;
  const nearest = nearestFirst(analysis, turn);
  const select = (from: number[], fits: typeof fitsRows): number[] => {
    if (fits(from)) return from;
    const belongs = new Set(from);
    let shown: number[] = [];
    for (const node of nearest.filter((near) => belongs.has(near))) {
      const more = [...shown, node].sort((a, b) => a - b);
      if (shown.length > 0 && !fits(more)) break;
      shown = more;
    }
    return shown;
  };

  const boxes = new Map<number, Box>();
  const bands = placeColumn(analysis, select(earlier, fitsColumn), left - inset, boxes);
  const rows = rowsOf(analysis, select(latest, fitsRows), perRow);
  const pitch = Math.min(CARD.mostPitch, room / rows.length);
  const firstRow = { x: left + inset, y: HEADING, width: width - left - inset, height: pitch };
  placeRows(analysis, rows, firstRow, boxes);

  const isPast = (node: number): boolean =>
    node === FAILURE || analysis.standing(node, turn) === 'resolved';
  const row = rows.findIndex((members) => members.some(isPast));
  const first = rows[row].findIndex(isPast);
  const stair = first === 0 ? left : firstRow.x + (firstRow.width * first) / rows[row].length;
  const top = HEADING + row * pitch;
  const foot = first === 0 ? top : top + pitch;
  const bottom = HEADING + rows.length * pitch;
  const cut = analysis.cut(turn).filter((node) => !boxes.has(node));
  const unseenEarlier = cut.filter((node) => nodes[node].level < level).length;
  return {
    boxes,
    bands,
    left,
    cut: `M${left},${bottom}V${foot}H${stair}V${top}H${width}`,
    cutTop: top,
    bottom,
    unseen: [unseenEarlier, cut.length - unseenEarlier],
  };
}

/** What a turn is about, then the rest of the cut from the latest, then what was resolved last. */
function nearestFirst(analysis: Analysis, turn: number): number[] {
  const isOver = turn === analysis.lastTurn;
  const focus = isOver
    ? [analysis.point]
    : [analysis.resolvedAt(turn), analysis.resolvedAt(turn + 1)];
  return [
    ...new Set([
      ...focus.filter((node) => node !== null),
      ...analysis.broughtAt(turn).toReversed(),
      ...analysis.cut(turn).reverse(),
      ...(isOver ? analysis.dropped : []),
      ...analysis.resolved.slice(0, turn).reverse(),
    ]),
  ];
}

/** An atom goes below those that it follows from. */
function rowsOf({ nodes }: Analysis, shown: readonly number[], perRow: number): number[][] {
  const rows: number[][] = [];
  for (const node of shown) {
    const row = rows.at(-1);
    const isFree =
      row !== undefined && !nodes[node].antecedents.some((cause) => row.includes(cause));
    if (isFree && row.length < perRow) row.push(node);
    else rows.push([node]);
  }
  return [...rows, [FAILURE]];
}

/** A lone atom steps aside for the edges that pass it by. */
function placeRows(
  analysis: Analysis,
  rows: readonly number[][],
  first: Box,
  boxes: Map<number, Box>,
): void {
  const widest = Math.max(2, ...rows.map(({ length }) => length));
  const fitting = Math.max(CARD.leastWidth, first.width / widest - GAP);
  const width = Math.min(CARD.mostWidth, fitting, first.width - GAP);
  const sway = Math.min((first.width - width - GAP) / 2, 0.5 * width + GAP / 2);
  rows.forEach((row, r) => {
    const y = first.y + r * first.height + (first.height - CARD.height) / 2;
    const above = new Set(rows.slice(0, r).flat());
    const causesBelow = rows
      .slice(r + 1)
      .flat()
      .flatMap((node) => analysis.causesOf(node));
    const isLone = row.length === 1 && causesBelow.some((cause) => above.has(cause));
    row.forEach((node, i) => {
      const centre = (first.width * (i + 0.5)) / row.length + (isLone ? (r % 2 ? sway : -sway) : 0);
      boxes.set(node, { x: first.x + centre - width / 2, y, width, height: CARD.height });
    });
  });
}

function placeColumn(
  { nodes }: Analysis,
  shown: readonly number[],
  width: number,
  boxes: Map<number, Box>,
): Band[] {
  const bands: Band[] = [];
  const margin = CHIP.pitch - CHIP.height;
  let y = HEADING + margin;
  for (const level of new Set(shown.map((node) => nodes[node].level))) {
    const top = y;
    for (const node of shown.filter((member) => nodes[member].level === level)) {
      const x = CHIP.indent;
      boxes.set(node, { x, y: y + margin, width: width - x - margin, height: CHIP.height });
      y += CHIP.pitch;
    }
    bands.push({ level, x: 0, y: top, width, height: y - top + margin });
    y += GAP;
  }
  return bands;
}

/**
 * Path data. From a card an edge comes down on its target. From a chip it enters at the side, or
 * goes round the cards that are in the way.
 * @param share Where it arrives along the target's edge, from 0 to 1.
 */
export function edgeBetween(from: Box, to: Box, share: number, { boxes, left }: Layout): string {
  const along = to.x + to.width * share;
  if (from.x >= left) {
    const [x, y] = [from.x + from.width / 2, from.y + from.height];
    const middle = (y + to.y) / 2;
    return `M${x},${y}C${x},${middle} ${along},${middle - GAP / 2} ${along},${to.y}`;
  }
  const [x, y] = [from.x + from.width, from.y + from.height / 2];
  const side = to.y + to.height * share;
  if (to.x < left) return `M${x},${y}C${x + GAP},${y} ${x + GAP},${side} ${x},${side}`;
  const isHemmed = [...boxes.values()].some(
    (box) => box.y === to.y && box.x >= left && box.x < to.x,
  );
  if (!isHemmed) return `M${x},${y}C${x + GUTTER},${y} ${to.x - GUTTER},${side} ${to.x},${side}`;
  const [end, turn] =
    y < to.y + to.height
      ? [to.y, to.y - 2 * GUTTER]
      : [to.y + to.height, to.y + to.height + 2 * GUTTER];
  return `M${x},${y}C${x + 3 * GUTTER},${y} ${along - GUTTER},${turn} ${along},${end}`;
}
