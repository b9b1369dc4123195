import { type Range, rangesContain } from '../../../solver-worker/api.ts';
import type { Pen } from './pen.ts';
import { CAPTION_HEIGHT, shortened, typical, widthOf } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import type { CitedValues, Member, MemberDrawing, Pick } from './members.ts';
import { valueMatrix } from './value-matrix.ts';
import { valueNodes } from './value-nodes.ts';
import './value-graph.css';

/** Beyond this, plain edges are a grey wash: only those that carry evidence are drawn. */
const MAX_PLAIN_EDGES = 150;
const NAME_GAP = 16;
const MAX_SINGLE_VALUES = 32;
const LEAST_PITCH = 20;
/** A graph of more rows than this becomes a matrix rather than scroll. */
const MAX_SCROLLED_ROWS = 8;

interface Edge {
  readonly member: number;
  readonly node: number;
  readonly key: string;
  readonly pick?: Pick;
}

/** Values down the middle, variables on one side or both, and an edge for each value of a domain. */
export function valueGraph(
  members: readonly Member[],
  cited: CitedValues,
  props: PictureProps,
): MemberDrawing {
  const { domains, say, marks, width, height } = props;
  const everyone = [...members.keys()];
  const lefts = everyone.filter((i) => members[i].side === 'left');
  const rights = everyone.filter((i) => members[i].side === 'right');
  const mostRows = Math.max(MAX_SCROLLED_ROWS, (height - CAPTION_HEIGHT) / LEAST_PITCH);
  if (Math.max(lefts.length, rights.length) > mostRows) return valueMatrix(members, cited, props);

  const variables = members.map(({ variable }) => variable);
  const nodes = valueNodes(
    variables.map((x) => say.model.variables[x].domain),
    variables.map((x) => domains[x]),
    members.flatMap(({ picks }) => picks.map(({ value }) => value)),
    MAX_SINGLE_VALUES,
  );
  if (nodes.length > mostRows) return valueMatrix(members, cited, props);

  const valueTone = (value: number): string | null =>
    rangesContain(cited.ranges, value) ? cited.tone : null;
  const nodeOf = (value: number): number => nodes.findIndex((node) => rangesContain([node], value));
  const names = variables.map((x) => shortened(say.name(x)));
  const labels = nodes.map((range) => shortened(say.domain(typical(variables, say), [range])));

  const rows = Math.max(lefts.length, rights.length, nodes.length, 1);
  const pitch = Math.max(LEAST_PITCH, Math.min(44, (height - CAPTION_HEIGHT) / rows));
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

  function drawEdges(pen: Pen): void {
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
    pen.draw('edges', 'line', plain, key, line, {
      class: (edge) => `edge ${toneOf(edge) === null ? 'faint' : 'cited'}`,
      tone: toneOf,
    });

    const picked = everyone.flatMap((member) =>
      members[member].picks.flatMap((pick) =>
        nodeOf(pick.value) < 0
          ? []
          : [{ member, node: nodeOf(pick.value), key: `${member} ${pick.role}`, pick }],
      ),
    );
    pen.draw('picks', 'line', picked, key, line, {
      class: ({ member, pick }) => {
        const isLost = !rangesContain(domains[variables[member]], pick.value);
        return `edge strong ${pick.role}${isLost ? ' lost' : ''}`;
      },
      tone: ({ pick }) => pick.tone,
    });
  }

  function drawNodes(pen: Pen): void {
    const tone = (i: number): string | null => members[i].tone;
    const dot = { cx: memberX, cy: memberY, r: 5 };
    pen.draw('variables', 'circle', everyone, Number, dot, { class: 'node', tone: tone });
    const beside = {
      x: (i: number) => memberX(i) + (isLeft(i) ? -1 : 1) * (NAME_GAP - 2),
      y: memberY,
    };
    pen.draw('names', 'text', everyone, Number, beside, {
      class: (i) => (isLeft(i) ? 'name end' : 'name'),
      tone: tone,
      text: (i) => names[i],
    });

    const first = ([min]: Range): number => min;
    const middle = (node: Range): number => nodeY(nodes.indexOf(node));
    const top = (node: Range): number => middle(node) - pillHeight / 2;
    const pill = { x: pillX, y: top, width: pillWidth, height: pillHeight, rx: pillHeight / 2 };
    pen.draw('values', 'rect', nodes, first, pill, {
      class: 'node',
      tone: ([min]) => valueTone(min),
    });
    const inside = { x: pillX + pillWidth / 2, y: middle };
    pen.draw('labels', 'text', nodes, first, inside, {
      class: 'name middle',
      tone: ([min]) => valueTone(min),
      text: (_, node) => labels[node],
    });
  }

  /** A watch on `x = v` is a ring on that edge, and any other a ring round the variable. */
  function drawWatches(pen: Pen): void {
    const rings = everyone.flatMap((member) => {
      const x = variables[member];
      const spots = marks
        .watchesOn(x)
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
    pen.draw('watches', 'circle', rings, ({ key }) => key, ring, {
      class: ({ node, fired }) => `watch${node < 0 ? '' : ' bead'}${fired ? ' fired' : ''}`,
    });
  }

  return {
    width: wholeWidth,
    height: CAPTION_HEIGHT + rows * pitch,
    dense: false,
    secondLook: 'dashed',
    draw(pen) {
      drawEdges(pen);
      drawNodes(pen);
      drawWatches(pen);
    },
  };
}
