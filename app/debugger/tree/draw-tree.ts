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
  { layout, view, scene, current }: { layout: TreeLayout; view: Projection; scene: Scene; current: number },
  say: Wording,
): void {
  const layer = (name: (typeof LAYERS)[number]): Group => svg.select(`.tree-${name}`);
  const room = Math.min(view.column, view.row);
  const scale = Math.min(Math.max(room / ROOMY, 0.4), 1);
  const at = ({ x, y }: Spot): string => `translate(${x.toFixed(1)},${y.toFixed(1)})`;

  layer('edges')
    .selectAll('path')
    .data([scene.edges, scene.strokes.other, scene.strokes.solution, scene.currentPath])
    .join('path')
    .attr('class', (_, i) => ['tree-edge', 'tree-stroke', 'tree-stroke', 'tree-path'][i])
    .attr('data-tone', (_, i) => ['open', 'open', 'true', 'accent'][i])
    .attr('d', (path) => path);

  const outlines = new Map(Object.keys(SHAPES).map((shape) => [shape, outlineOf(shape as Spot['shape'], scale)]));
  layer('nodes')
    .selectAll('path')
    .data(scene.spots)
    .join('path')
    .attr('data-shape', ({ shape }) => shape)
    .attr('data-tone', ({ shape }) => SHAPES[shape].tone)
    .attr('d', ({ shape }) => outlines.get(shape) ?? '')
    .attr('transform', at);

  drawMarks(layer('marks'), room < ROOMY / 2 ? [] : scene.spots, scale);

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

function drawMarks(group: Group, spots: readonly Spot[], scale: number): void {
  const marks = spots.flatMap((spot) =>
    B_MARKS.filter(({ flag }) => spot.flags & flag).map((mark, place) => ({ spot, mark, place })),
  );
  const tags = group
    .selectAll<SVGGElement, (typeof marks)[number]>('g')
    .data(marks)
    .join((enter) => {
 const tag = enter.append('g');
 tag.append('circle').attr('r', 7.5);
 tag.append('text');
 return tag;
 })
    .attr('data-tone', ({ mark }) => mark.tone)
    .attr('transform', ({ spot, place }) => `translate(${spot.x + (15 + 13 * place) * scale},${spot.y}) scale(${scale})`);
  tags.select('text').text(({ mark }) => mark.sign);
}
