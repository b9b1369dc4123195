import type { Selection } from 'd3-selection';
import type { Wording } from '../../narration/wording.ts';
import type { Projection } from './camera.ts';
import type { Scene, Spot } from './scene.ts';
import { B_MARKS, outlineOf, SHAPES } from './symbols.ts';
import type { TreeLayout } from './tree-layout.ts';

type Group = Selection<SVGGElement, unknown, null, undefined>;

/** In pixels: what a column needs for a label, and for nodes at their full size. */
const LABELLED_COLUMN = 54;
const ROOMY = 24;

/** The groups of the drawing, bottom to top. */
export const LAYERS = ['edges', 'nodes', 'marks', 'labels', 'current'] as const;

export function drawTree(
  svg: Selection<SVGSVGElement, unknown, null, undefined>,
  {
    layout,
    view,
    scene,
    current,
  }: { layout: TreeLayout; view: Projection; scene: Scene; current: number },
  say: Wording,
): void {
  const layer = (name: (typeof LAYERS)[number]): Group => svg.select(`.tree-${name}`);
  const room = Math.min(view.column, view.row);
  const scale = Math.min(Math.max(room / ROOMY, 0.4), 1);
  const at = ({ x, y }: Spot): string => `translate(${x.toFixed(1)},${y.toFixed(1)})`;

  layer('edges')
    .selectAll('path')
    .data([
      ['edge', 'open', scene.edges],
      ['stroke', 'open', scene.strokes.other],
      ['stroke', 'accent', scene.strokes.solution],
      ['implied', 'warning', scene.implied],
      ['skipped', 'open', scene.skipped],
      ['jump', 'accent', scene.jumps],
      ['path', 'open', scene.currentPath],
      ['restart', 'warning', scene.restarts],
    ])
    .join('path')
    .attr('class', ([name]) => `tree-${name}`)
    .attr('data-tone', ([, tone]) => tone)
    .attr('d', ([, , path]) => path);

  const outlines = new Map(
    Object.keys(SHAPES).map((shape) => [shape, outlineOf(shape as Spot['shape'], scale)]),
  );
  layer('nodes')
    .selectAll('path')
    .data(scene.spots)
    .join('path')
    .attr('data-shape', ({ shape }) => shape)
    .attr('data-tone', ({ shape }) => SHAPES[shape].tone)
    .attr('d', ({ shape }) => outlines.get(shape) ?? '')
    .attr('transform', at);

  drawMarks(layer('marks'), scene.spots, room);

  const hasLabels = view.column >= LABELLED_COLUMN && view.row >= 1.5 * ROOMY;
  layer('labels')
    .selectAll('text')
    .data(hasLabels ? scene.spots.filter(({ node }) => node > 0) : [])
    .join('text')
    .attr('transform', at)
    .attr('y', -14)
    .text(({ node }) => say.restriction(layout.tree.decision(node)));

  layer('current')
    .selectAll('circle')
    .data([current])
    .join('circle')
    .attr('cx', view.x(layout.centres[current]))
    .attr('cy', view.y(layout.tree.depths[current]))
    .attr('r', 4 + 8 * scale);
}

/** A tag stands beside its node; where that would hide a neighbour, on it, and at last as a dot. */
function drawMarks(group: Group, spots: readonly Spot[], room: number): void {
  const isBeside = room >= 1.5 * ROOMY;
  const isLettered = room >= ROOMY / 2;
  const marks = spots.flatMap((spot) =>
    B_MARKS.filter(({ flag }) => spot.flags & flag)
      .slice(0, isBeside ? undefined : 1)
      .map((mark, place) => {
        const lift = spot.shape === 'branch' || isBeside ? 0 : Math.min(room, 14);
        return { mark, x: spot.x + (isBeside ? 15 + 13 * place : 0), y: spot.y - lift };
      }),
  );
  group
    .selectAll('circle')
    .data(marks)
    .join('circle')
    .attr('data-tone', ({ mark }) => mark.tone)
    .attr('cx', ({ x }) => x)
    .attr('cy', ({ y }) => y)
    .attr('r', isLettered ? 7 : 3);
  group
    .selectAll('text')
    .data(isLettered ? marks : [])
    .join('text')
    .attr('x', ({ x }) => x)
    .attr('y', ({ y }) => y)
    .text(({ mark }) => mark.sign);
}
