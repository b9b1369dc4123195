import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { GraphShape } from '../../../solver-worker/api.ts';
import type { Size } from '../../ui/measure.ts';

export interface Point {
  x: number;
  y: number;
}

const TICKS = 300;
const LINK = 60;
const GOLDEN_ANGLE = 2.4;
/** In all attempts together, so a larger graph gets fewer. */
const NODES_SETTLED = 80;
/** A small graph is not stretched to edges longer than this many nodes. */
const LONGEST_EDGE = 2.4;

type Link = readonly [from: number, to: number];

/** Each attempt starts from another order of the nodes around a circle. */
function settle(size: number, links: readonly Link[], attempt: number): Point[] {
  const points = Array.from({ length: size }, (_, i): Point => {
    const angle = (i + 1) * (attempt + 1) * GOLDEN_ANGLE;
    return { x: LINK * Math.cos(angle), y: LINK * Math.sin(angle) };
  });
  // Nothing else holds a node without edges near the others.
  const joined = new Set(links.flat());
  const gravity = (_: unknown, i: number): number => (joined.has(i) ? 0.08 : 0.3);
  forceSimulation(points)
    .stop()
    .force('links', forceLink(links.map(([source, target]) => ({ source, target }))).distance(LINK))
    .force('charge', forceManyBody().strength(-400))
    .force('x', forceX().strength(gravity))
    .force('y', forceY().strength(gravity))
    .tick(TICKS);
  return points;
}

function crossings(points: readonly Point[], links: readonly Link[]): number {
  const side = ([a, b]: Link, c: number): number =>
    (points[b].x - points[a].x) * (points[c].y - points[a].y) -
    (points[b].y - points[a].y) * (points[c].x - points[a].x);
  const parts = (line: Link, [c, d]: Link): boolean => side(line, c) * side(line, d) < 0;
  return links.flatMap((p) => links.filter((q) => parts(p, q) && parts(q, p))).length / 2;
}

/** Of several attempts, the one with the fewest crossings. The same graph always lies the same way. */
export function untangle({ nodes, edges }: GraphShape): readonly Point[] {
  const links = edges.map(({ ends }): Link => [nodes.indexOf(ends[0]), nodes.indexOf(ends[1])]);
  let best = { points: [] as Point[], crossed: Infinity };
  for (let attempt = 0; attempt * nodes.length < NODES_SETTLED && best.crossed > 0; attempt++) {
    const points = settle(nodes.length, links, attempt);
    const crossed = crossings(points, links);
    if (crossed < best.crossed) best = { points, crossed };
  }
  return best.points;
}

/** The centres of nodes of that size, spread over the room and measured from its corner. */
export function fit(untangled: readonly Point[], node: Size, room: Size): Point[] {
  const points = untangled.map(({ x, y }) => ({ x, y }));
  const axes = [
    ['x', node.width, room.width],
    ['y', node.height, room.height],
  ] as const;
  for (const [axis, size, length] of axes) {
    const places = points.map((point) => point[axis]);
    const [min, max] = [Math.min(...places), Math.max(...places)];
    const stretch = Math.min((length - size) / (max - min), (LONGEST_EDGE * node.width) / LINK);
    for (const point of points)
      point[axis] = length / 2 + (point[axis] - (min + max) / 2) * stretch;
  }

  // Fitting the room may have pressed nodes together.
  const radius = Math.hypot(node.width, node.height) / 2;
  const parting = forceSimulation(points).stop().force('apart', forceCollide(radius));
  for (let tick = 0; tick < TICKS / 3; tick++) {
    parting.tick();
    for (const [axis, size, length] of axes) {
      for (const point of points)
        point[axis] = Math.max(size / 2, Math.min(length - size / 2, point[axis]));
    }
  }
  return points;
}
