import { NODE_FLAGS } from '../../../solver-worker/api.ts';
import type { Projection } from './camera.ts';
import type { TreeLayout } from './tree-layout.ts';

/** In pixels. A narrower subtree is drawn as one stroke, and a cell of the view holds one node. */
const NARROWEST_SUBTREE = 8;
const CELL = 7;
/** In pixels, what a column needs for a backjump to be drawn beside it. */
const ROOM_FOR_JUMP = 12;

export type Shape = 'branch' | 'solution' | 'failure' | 'folded';

export interface Spot {
  readonly node: number;
  readonly x: number;
  readonly y: number;
  readonly shape: Shape;
  /** Those of the node, or of all that it stands for. */
  readonly flags: number;
}

/** What is in sight. Its size depends on the view's, not on the tree's. */
export interface Scene {
  readonly spots: readonly Spot[];
  /** Path data. */
  readonly edges: string;
  readonly currentPath: string;
  /** The edges to the nodes that follow a restart. */
  readonly restarts: string;
  /** The edges to the branches that a nogood forces. */
  readonly implied: string;
  /** Arrows from failures to where search jumped, and stubs for the branches that it left out. */
  readonly jumps: string;
  readonly skipped: string;
  /** The subtrees too narrow to draw, by whether they hold a solution. */
  readonly strokes: { readonly solution: string; readonly other: string };
}

export function sceneOf(layout: TreeLayout, view: Projection, current: number): Scene {
  const { tree, lefts, widths, centres, bottoms, folded } = layout;
  const { width, height } = view.size;
  const cellOf = (x: number, y: number): number =>
    Math.floor(y / CELL) * 4096 + Math.floor(x / CELL);
  const taken = new Set<number>();
  const spots: Spot[] = [];
  const strokes = { solution: '', other: '' };
  let edges = '';
  let currentPath = '';
  let restarts = '';
  let implied = '';

  for (let node = 0; node < tree.count;) {
    const [x, y] = [view.x(centres[node]), view.y(tree.depths[node])];
    const cell = cellOf(x, y);
    const isInSight = x > -CELL && x < width + CELL && y > -CELL && y < height + CELL;
    const isFree = !taken.has(cell);
    if (
      node > 0 &&
      y > 0 &&
      (isFree || view.row > CELL || tree.flags(node) & NODE_FLAGS.restarted)
    ) {
      const fromX = view.x(centres[tree.parent(node)]);
      const crossesView = Math.max(x, fromX) > 0 && Math.min(x, fromX) < width;
      const edge = `M${fromX.toFixed(1)},${(y - view.row).toFixed(1)}L${x.toFixed(1)},${y.toFixed(1)}`;
      if (crossesView && tree.flags(node) & NODE_FLAGS.restarted) restarts += edge;
      else if (crossesView && tree.contains(node, current)) currentPath += edge;
      else if (crossesView && tree.flags(node) & NODE_FLAGS.implied) implied += edge;
      else if (crossesView) edges += edge;
    }

    const isNarrow =
      widths[node] * view.column < NARROWEST_SUBTREE && !tree.isLeaf(node) && !folded[node];
    const flags = isNarrow || folded[node] ? tree.flagsBelow[node] : tree.flags(node);
    if (isFree) {
      taken.add(cell);
      const shape = isNarrow ? 'branch' : shapeOf(flags, folded[node] === 1);
      if (isInSight) spots.push({ node, x, y, shape, flags });
    }
    if (isNarrow && x > 0 && x < width) {
      const stroke = `M${x.toFixed(1)},${y.toFixed(1)}V${view.y(bottoms[node]).toFixed(1)}`;
      strokes[flags & NODE_FLAGS.solution ? 'solution' : 'other'] += stroke;
    }

    const isBeside = view.x(lefts[node] + widths[node]) < 0 || view.x(lefts[node]) > width;
    const isAboveOrBelow = y > height || view.y(bottoms[node]) < 0;
    node = isNarrow || folded[node] || isBeside || isAboveOrBelow ? tree.ends[node] : node + 1;
  }
  return { spots, edges, currentPath, restarts, implied, strokes, ...jumpsOf(layout, view, spots) };
}

function jumpsOf(
  { tree, centres }: TreeLayout,
  view: Projection,
  spots: readonly Spot[],
): Pick<Scene, 'jumps' | 'skipped'> {
  const paths = { jumps: '', skipped: '' };
  const reach = Math.min(0.45 * view.column, 26);
  const drop = Math.min(0.6 * view.row, 26);
  const above = (node: number): [x: number, y: number] => [
    view.x(centres[tree.parent(node)]),
    view.y(tree.depths[node] - 1),
  ];
  for (const { node, x, y } of view.column < ROOM_FOR_JUMP ? [] : spots) {
    const skipped = tree.skippedFrom(node);
    if (skipped.length === 0) continue;
    for (const decision of skipped) paths.skipped += `M${above(decision).join()}l${reach},${drop}`;
    const [toX, toY] = above(skipped[skipped.length - 1]);
    const bulge = Math.min(x, toX) - reach - 14 - 0.12 * (y - toY);
    paths.jumps += `M${x - 7},${y}C${bulge},${y} ${bulge},${toY} ${toX - 14},${toY}m-5,-4l5,4l-5,4`;
  }
  return paths;
}

function shapeOf(flags: number, isFolded: boolean): Shape {
  if (isFolded) return 'folded';
  if (flags & NODE_FLAGS.solution) return 'solution';
  return flags & NODE_FLAGS.failed ? 'failure' : 'branch';
}
