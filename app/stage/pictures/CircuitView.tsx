import type { ReactNode } from 'react';
import type { CircuitPicture } from '../../../solver-worker/api.ts';
import { type Arc, circuitGraph } from './circuit-graph.ts';
import { Drawing } from './Drawing.tsx';
import type { Pen } from './pen.ts';
import { CAPTION_HEIGHT, drawCaption, typical } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import { rounded } from './shapes.ts';
import './scheduling.css';

type Point = readonly [x: number, y: number];

const ARROW = 7;
/** Smaller nodes have no room for a number. */
const MIN_NUMBERED_RADIUS = 8;

const WITNESSES = {
  tour: 'witness: a circuit',
  subtour: 'witness: a tour, and a loop on each node that it skips',
  'still-connected': 'witness: every node is in reach',
  'required-connected': 'witness: every node is in reach, or can be skipped',
};

function towards([x, y]: Point, [toX, toY]: Point, distance: number, turn: number = 0): Point {
  const angle = Math.atan2(toY - y, toX - x) + turn;
  return [rounded(x + distance * Math.cos(angle)), rounded(y + distance * Math.sin(angle))];
}

function arrowhead(tip: Point, from: Point): string {
  return `M${towards(tip, from, ARROW, 0.45)}L${tip}L${towards(tip, from, ARROW, -0.45)}`;
}

/** It bends to its left, so that the arcs there and back do not cover each other. */
function arcPath(from: Point, to: Point, radius: number): string {
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const bend = towards(
    middle,
    to,
    8 + Math.hypot(to[0] - from[0], to[1] - from[1]) / 14,
    -Math.PI / 2,
  );
  const tip = towards(to, bend, radius + 2);
  return `M${towards(from, bend, radius)}Q${bend} ${tip}${arrowhead(tip, bend)}`;
}

function loopPath(node: Point, centre: Point, radius: number): string {
  const outwards = (distance: number, turn: number): Point =>
    towards(node, centre, distance, Math.PI + turn);
  const [tip, bend] = [outwards(radius + 1, 0.5), outwards(radius + 20, 0.55)];
  return `M${outwards(radius, -0.5)}C${outwards(radius + 20, -0.55)} ${bend} ${tip}${arrowhead(tip, bend)}`;
}

/** The nodes on a ring, with an arc for each successor still possible. */
export default function CircuitView({
  picture,
  domains,
  say,
  marks,
  width,
  height,
  duration,
}: PictureProps<CircuitPicture>): ReactNode {
  const { successors, first, maySkip } = picture;
  const { arcs, highlight } = circuitGraph(picture, domains, marks);
  const isWatching = arcs.some((arc) => arc.isWatched);
  const witness = marks.findIn(WITNESSES)?.kind ?? 'still-connected';
  const legend = `thin: possible · thick: fixed${maySkip ? ' · a loop skips its node' : ''}`;
  const caption = highlight?.caption ?? (isWatching ? WITNESSES[witness] : legend);
  const captionTone = highlight?.tone ?? (isWatching ? 'watched' : null);

  const nodes = [...successors.keys()];
  const named = typical(successors, say);
  const labels = nodes.map((node) => say.value(named, first + node));
  const drawnHeight = Math.max(170, Math.min(height, 420));
  const upRadius = (drawnHeight - CAPTION_HEIGHT) / 2 - 28;
  const acrossRadius = Math.min(width / 2 - 34, 1.4 * upRadius);
  const radius = Math.max(2, Math.min(14, (2.2 * Math.min(upRadius, acrossRadius)) / nodes.length));
  const centre: Point = [width / 2, (drawnHeight + CAPTION_HEIGHT) / 2];
  const points = nodes.map((node): Point => {
    const angle = (2 * Math.PI * node) / nodes.length;
    return [centre[0] + acrossRadius * Math.sin(angle), centre[1] - upRadius * Math.cos(angle)];
  });
  const toneOf = (node: number): string | null =>
    highlight?.nodes.has(node) ? highlight.tone : null;

  function drawArcs(pen: Pen): void {
    const d = ({ from, to }: Arc): string =>
      from === to
        ? loopPath(points[from], centre, radius)
        : arcPath(points[from], points[to], radius);
    const key = ({ from, to }: Arc): string => `${from} ${to}`;
    const isTelling = highlight !== null && highlight.tone !== 'watched';
    pen.draw(
      'arcs',
      'path',
      arcs,
      key,
      { d },
      {
        class: 'edge arc',
        tone: (arc) => toneOf(arc.from) ?? (arc.isWatched && !arc.isFixed ? 'watched' : null),
        classIf: {
          strong: ({ isFixed }) => isFixed,
          fired: ({ hasFired }) => hasFired,
          aside: ({ from }) => isTelling && toneOf(from) === null,
        },
      },
    );
  }

  function drawNodes(pen: Pen): void {
    const at = { cx: (node: number) => points[node][0], cy: (node: number) => points[node][1] };
    pen.draw(
      'nodes',
      'circle',
      nodes,
      Number,
      { ...at, r: radius },
      { class: 'node', tone: toneOf },
    );
    const isUnfixed = (literal: (typeof marks.watches)[0], node: number): boolean =>
      literal.kind === 'unfixed' && literal.variable === successors[node];
    const ringed = nodes.filter((node) =>
      marks.watchesOn(successors[node]).some((literal) => isUnfixed(literal, node)),
    );
    pen.draw(
      'rings',
      'circle',
      ringed,
      (node) => ringed.indexOf(node),
      { ...at, r: radius + 3.5 },
      {
        class: 'watch',
        classIf: { fired: (node) => marks.fired.some((literal) => isUnfixed(literal, node)) },
      },
    );
    const numbered = radius >= MIN_NUMBERED_RADIUS ? nodes : [];
    pen.draw(
      'labels',
      'text',
      numbered,
      Number,
      { x: at.cx, y: at.cy },
      { class: 'node-label middle', tone: toneOf, text: (node) => labels[node] },
    );
  }

  function draw(pen: Pen): void {
    drawArcs(pen);
    drawNodes(pen);
    drawCaption(pen, { text: caption, tone: captionTone }, width);
  }

  return (
    <Drawing
      label={`Graph of successors: ${caption}`}
      width={width}
      height={drawnHeight}
      dense={radius < MIN_NUMBERED_RADIUS}
      duration={duration}
      draw={draw}
    />
  );
}
