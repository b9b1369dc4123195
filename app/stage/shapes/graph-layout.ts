import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { GraphShape, Var } from '../../../solver-worker/api.ts';
import type { Size } from '../../ui/measure.ts';

export interface Point {
  x: number;
  y: number;
}

const TICKS = 300;
const LINK = 60;
/** A small graph is not stretched to edges longer than this many nodes. */
const LONGEST_EDGE = 2.4;

/** The centre of each node, from the corner of the room. The same graph always lies the same way. */
export function layOut({ nodes, edges }: GraphShape, node: Size, room: Size): Map<Var, Point> {
  const points = nodes.map((): Point => ({ x: NaN, y: NaN }));
  const links = edges.map(({ ends }) => ({
    source: nodes.indexOf(ends[0]),
    target: nodes.indexOf(ends[1]),
  }));
  forceSimulation(points)
    .stop()
    .force('links', forceLink(links).distance(LINK))
    .force('charge', forceManyBody().strength(-400))
    .force('x', forceX().strength(0.12))
    .force('y', forceY().strength(0.12))
    .tick(TICKS);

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
  return new Map(nodes.map((x, i) => [x, points[i]]));
}
