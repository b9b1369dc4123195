import type { ReactNode } from 'react';
import type { AllDifferentPicture } from '../../../solver-worker/api.ts';
import { allDifferentGraph, type Edge } from './all-different-graph.ts';
import { joinShapes, layer } from './draw.ts';
import { Drawing, type Svg } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, typical, widthOf } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import './all-different.css';

const CAPTIONS: Readonly<Record<string, string>> = {
  'hall-set': 'Hall set: these values are used up',
  'hall-interval': 'Hall interval: these values are used up',
  'value-taken': 'this value is taken',
  'too-few-values': 'Hall set: more variables than values',
  'crowded-interval': 'more variables than values',
  'disjoint-domains': 'no value has two edges',
  matching: 'solid: a matching',
  'shared-value': 'dashed: a shared value',
};

/** Variables on the left, values on the right, and an edge for each value still in a domain. */
export default function AllDifferentView({
  picture: { variables },
  domains,
  say,
  marks,
  width,
  height,
  duration,
}: PictureProps<AllDifferentPicture>): ReactNode {
  const initial = variables.map((x) => say.model.variables[x].domain);
  const current = variables.map((x) => domains[x]);
  const { nodes, edges, crowd, isCrowded } = allDifferentGraph(variables, initial, current, marks);
  const disjoint = marks.find('disjoint-domains');
  const proof = crowd ?? disjoint;
  const caption = (proof ? [proof] : [marks.find('matching'), marks.find('shared-value')])
    .flatMap((evidence) => (evidence ? [CAPTIONS[evidence.kind]] : []))
    .join(' · ');

  const names = variables.map((x) => shortened(say.name(x)));
  const named = typical(variables, say);
  const labels = nodes.map((range) => shortened(say.domain(named, [range])));

  const rows = Math.max(variables.length, nodes.length, 1);
  const pitch = Math.max(20, Math.min(44, (height - CAPTION_HEIGHT) / rows));
  const graphHeight = rows * pitch;
  const pillHeight = Math.min(28, pitch - 3);
  const pillWidth = Math.max(pillHeight, widthOf(labels) + 12);
  const ends = widthOf(names) + 14 + pillWidth;
  const reach = Math.max(70, Math.min(240, width - ends - 16));
  const left = Math.max(0, (width - ends - reach) / 2) + widthOf(names) + 14;
  const right = left + reach;
  const spread = (count: number) => (i: number) =>
    CAPTION_HEIGHT + ((i + 0.5) * graphHeight) / count;
  const variableY = spread(variables.length);
  const nodeY = spread(nodes.length);

  const variableTone = (position: number): string | null =>
    crowd?.variables.includes(variables[position]) ? crowd.tone : null;
  const nodeTone = (node: number): string | null =>
    crowd && isCrowded(nodes[node][0]) ? crowd.tone : null;
  const edgeTone = ({ role }: Edge): string | null => {
    if (role === 'plain') return disjoint?.tone ?? null;
    return role === 'crowd' ? (crowd?.tone ?? null) : 'watched';
  };

  function drawEdges(svg: Svg): void {
    const line = {
      x1: left,
      y1: (edge: Edge) => variableY(edge.position),
      x2: right,
      y2: (edge: Edge) => nodeY(edge.node),
    };
    const plainKey = (edge: Edge): string => `${edge.position} ${nodes[edge.node][0]}`;
    joinShapes(layer(svg, 'edges'), 'line', edges, plainKey, line, duration).attr(
      'class',
      'edge candidate',
    );
    // A witness edge is keyed by its variable, so that it swings over to its new value.
    const telling = edges.filter((edge) => edgeTone(edge) !== null);
    const tellingKey = (edge: Edge): string =>
      edgeTone(edge) === 'watched' ? `${edge.role} ${edge.position}` : plainKey(edge);
    joinShapes(layer(svg, 'evidence'), 'line', telling, tellingKey, line, duration)
      .attr('class', (edge) => `edge strong ${edge.role}`)
      .attr('data-tone', edgeTone);
  }

  function drawVariables(svg: Svg): void {
    const positions = [...variables.keys()];
    const dot = { cx: left, cy: variableY, r: 5 };
    joinShapes(layer(svg, 'variables'), 'circle', positions, Number, dot, duration)
      .attr('class', 'node')
      .attr('data-tone', variableTone);
    const place = { x: left - 13, y: variableY };
    joinShapes(layer(svg, 'names'), 'text', positions, Number, place, duration)
      .attr('class', 'name end')
      .attr('data-tone', variableTone)
      .text((position) => names[position]);
  }

  function drawValues(svg: Svg): void {
    const indices = [...nodes.keys()];
    const key = (node: number): number => nodes[node][0];
    const pill = {
      x: right,
      y: (node: number) => nodeY(node) - pillHeight / 2,
      width: pillWidth,
      height: pillHeight,
      rx: pillHeight / 2,
    };
    joinShapes(layer(svg, 'values'), 'rect', indices, key, pill, duration)
      .attr('class', 'node')
      .attr('data-tone', nodeTone);
    const place = { x: right + pillWidth / 2, y: nodeY };
    joinShapes(layer(svg, 'labels'), 'text', indices, key, place, duration)
      .attr('class', 'name middle')
      .attr('data-tone', nodeTone)
      .text((node) => labels[node]);
  }

  function draw(svg: Svg): void {
    drawEdges(svg);
    drawVariables(svg);
    drawValues(svg);
    drawCaption(svg, { text: caption, tone: proof?.tone ?? 'watched' }, width / 2);
  }

  return (
    <Drawing
      label={`Variable-value graph${caption && `: ${caption}`}`}
      width={Math.max(width, right + pillWidth + 2)}
      height={CAPTION_HEIGHT + graphHeight}
      draw={draw}
    />
  );
}
