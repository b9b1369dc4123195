import { type Range, rangesContain, type Var } from '../../../solver-worker/api.ts';
import { joinShapes, layer } from './draw.ts';
import type { Svg } from './Drawing.tsx';
import { CAPTION_HEIGHT, shortened, typical, widthOf } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import { valueNodes } from './value-nodes.ts';
import './value-graph.css';

/** Beyond this, plain edges are a grey wash: only those that carry evidence are drawn. */
const MAX_PLAIN_EDGES = 150;
const NAME_GAP = 16;

/** A variable's place in the graph. */
export interface Member {
  readonly variable: Var;
  readonly side: 'left' | 'right';
  /** Colours the variable, as part of a proof, and its edges to the values that have a tone. */
  readonly tone: string | null;
  /** Edges to bring out. One is keyed by its role, so that it swings over when its value changes. */
  readonly picks: readonly Pick[];
}

export interface Pick {
  readonly role: 'solid' | 'dashed';
  readonly value: number;
  readonly tone: string;
}

interface Edge {
  readonly member: number;
  readonly node: number;
  readonly key: string;
  readonly pick?: Pick;
}

export interface ValueGraph {
  readonly width: number;
  readonly height: number;
  draw(svg: Svg): void;
}

/** Values down the middle, variables on one side or both, and an edge for each value of a domain. */
export function valueGraph(
  members: readonly Member[],
  valueTone: (value: number) => string | null,
  { domains, say, marks, width, height, duration }: PictureProps,
): ValueGraph {
  const variables = members.map(({ variable }) => variable);
  const nodes = valueNodes(
    variables.map((x) => say.model.variables[x].domain),
    variables.map((x) => domains[x]),
    members.flatMap(({ picks }) => picks.map(({ value }) => value)),
  );
  const nodeOf = (value: number): number => nodes.findIndex((node) => rangesContain([node], value));
  const names = variables.map((x) => shortened(say.name(x)));
  const labels = nodes.map((range) => shortened(say.domain(typical(variables, say), [range])));

  const everyone = [...members.keys()];
  const lefts = everyone.filter((i) => members[i].side === 'left');
  const rights = everyone.filter((i) => members[i].side === 'right');
  const rows = Math.max(lefts.length, rights.length, nodes.length, 1);
  const pitch = Math.max(20, Math.min(44, (height - CAPTION_HEIGHT) / rows));
  const spread = (i: number, count: number): number =>
    CAPTION_HEIGHT + ((i + 0.5) * rows * pitch) / count;
  const pillHeight = Math.min(28, pitch - 3);
  const pillWidth = Math.max(pillHeight, widthOf(labels) + 12);
  const margin = (side: readonly number[]): number =>
    side.length === 0 ? 0 : widthOf(side.map((i) => names[i])) + NAME_GAP;
  const spans = rights.length > 0 ? 2 : 1;
  const fixedWidth = margin(lefts) + pillWidth + margin(rights);
  const reach = Math.max(56, Math.min(220, (width - fixedWidth - 12) / spans));
  const wholeWidth = Math.max(width, fixedWidth + spans * reach + 4);
  const pillX = (wholeWidth - fixedWidth - spans * reach) / 2 + margin(lefts) + reach;

  const isLeft = (i: number): boolean => members[i].side === 'left';
  const portX = (i: number): number => (isLeft(i) ? pillX : pillX + pillWidth);
  const memberX = (i: number): number => portX(i) + (isLeft(i) ? -reach : reach);
  const memberY = (i: number): number =>
    isLeft(i) ? spread(i, lefts.length) : spread(i - lefts.length, rights.length);
  const nodeY = (node: number): number => spread(node, nodes.length);

  function drawEdges(svg: Svg): void {
    const line = {
      x1: ({ member }: Edge) => memberX(member),
      y1: ({ member }: Edge) => memberY(member),
      x2: ({ member }: Edge) => portX(member),
      y2: ({ node }: Edge) => nodeY(node),
    };
    const key = (edge: Edge): string => edge.key;
    const all = everyone.flatMap((member) =>
      nodes.flatMap(([value], node) =>
        rangesContain(domains[variables[member]], value)
          ? [{ member, node, key: `${member} ${value}` }]
          : [],
      ),
    );
    const valueTones = nodes.map(([value]) => valueTone(value));
    const toneOf = ({ member, node }: Edge): string | null =>
      valueTones[node] && members[member].tone;
    const plain = all.length > MAX_PLAIN_EDGES ? all.filter(toneOf).slice(0, MAX_PLAIN_EDGES) : all;
    joinShapes(layer(svg, 'edges'), 'line', plain, key, line, duration)
      .attr('class', (edge) => `edge ${toneOf(edge) === null ? 'faint' : 'cited'}`)
      .attr('data-tone', toneOf);

    const picked = everyone.flatMap((member) =>
      members[member].picks.flatMap((pick) =>
        nodeOf(pick.value) < 0
          ? []
          : [{ member, node: nodeOf(pick.value), key: `${member} ${pick.role}`, pick }],
      ),
    );
    joinShapes(layer(svg, 'picks'), 'line', picked, key, line, duration)
      .attr('class', ({ member, pick }) => {
        const isLost = !rangesContain(domains[variables[member]], pick.value);
        return `edge strong ${pick.role}${isLost ? ' lost' : ''}`;
      })
      .attr('data-tone', ({ pick }) => pick.tone);
  }

  function drawNodes(svg: Svg): void {
    const tone = (i: number): string | null => members[i].tone;
    const dot = { cx: memberX, cy: memberY, r: 5 };
    joinShapes(layer(svg, 'variables'), 'circle', everyone, Number, dot, duration)
      .attr('class', 'node')
      .attr('data-tone', tone);
    const beside = {
      x: (i: number) => memberX(i) + (isLeft(i) ? -1 : 1) * (NAME_GAP - 2),
      y: memberY,
    };
    joinShapes(layer(svg, 'names'), 'text', everyone, Number, beside, duration)
      .attr('class', (i) => (isLeft(i) ? 'name end' : 'name'))
      .attr('data-tone', tone)
      .text((i) => names[i]);

    const first = ([min]: Range): number => min;
    const middle = (node: Range): number => nodeY(nodes.indexOf(node));
    const top = (node: Range): number => middle(node) - pillHeight / 2;
    const pill = { x: pillX, y: top, width: pillWidth, height: pillHeight, rx: pillHeight / 2 };
    joinShapes(layer(svg, 'values'), 'rect', nodes, first, pill, duration)
      .attr('class', 'node')
      .attr('data-tone', ([min]) => valueTone(min));
    const inside = { x: pillX + pillWidth / 2, y: middle };
    joinShapes(layer(svg, 'labels'), 'text', nodes, first, inside, duration)
      .attr('class', 'name middle')
      .attr('data-tone', ([min]) => valueTone(min))
      .text((_, node) => labels[node]);
  }

  /** A watch on `x = v` is a ring on that edge, and any other a ring round the variable. */
  function drawWatches(svg: Svg): void {
    const rings = everyone.flatMap((member) => {
      const x = variables[member];
      const spots = marks.watches
        .filter(({ variable }) => variable === x)
        .map(({ kind, value }) => (kind === '=' ? nodeOf(value) : -1));
      return [...new Set(spots)].map((node, nth) => {
        const fired = marks.fired.some(
          ({ variable, kind, value }) =>
            variable === x && (kind === '=' ? nodeOf(value) : -1) === node,
        );
        return { member, node, fired, key: `${member} ${node < 0 ? 'whole' : nth}` };
      });
    });
    type Ring = (typeof rings)[number];
    const along = (from: number, to: number, { node }: Ring): number =>
      node < 0 ? from : from + 0.36 * (to - from);
    const ring = {
      cx: (at: Ring) => along(memberX(at.member), portX(at.member), at),
      cy: (at: Ring) => along(memberY(at.member), nodeY(at.node), at),
      r: ({ node }: Ring) => (node < 0 ? 9 : 4.5),
    };
    joinShapes(layer(svg, 'watches'), 'circle', rings, ({ key }) => key, ring, duration).attr(
      'class',
      ({ node, fired }) => `watch${node < 0 ? '' : ' bead'}${fired ? ' fired' : ''}`,
    );
  }

  return {
    width: wholeWidth,
    height: CAPTION_HEIGHT + rows * pitch,
    draw(svg) {
      drawEdges(svg);
      drawNodes(svg);
      drawWatches(svg);
    },
  };
}
