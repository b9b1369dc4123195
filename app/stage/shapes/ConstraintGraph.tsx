import { type ReactNode, useMemo } from 'react';
import {
  type Edge,
  type GraphShape,
  rangesContain,
  rangesSize,
  valuesOf,
  type Var,
} from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import type { Size } from '../../ui/measure.ts';
import { CHARACTER } from '../board/board-layout.ts';
import { abbreviated } from '../board/candidates.ts';
import { Drawing } from '../pictures/Drawing.tsx';
import { shortened } from '../pictures/labels.ts';
import type { Pen } from '../pictures/pen.ts';
import { fit, type Point, untangle } from './graph-layout.ts';
import { type ShapeProps, useScene } from './scene.ts';
import type { Target } from './target-cursor.ts';
import { Targets } from './Targets.tsx';

const HEIGHT = 40;
const PADDING = 5;
const CELL = 15;
const FOOT = 40;
const MARGIN = 3;
/** A longer domain is written as text. */
const MAX_CELLS = 6;
const DOMAIN_CHARACTERS = 10;
/** The share of the drawing that nodes may cover. Beyond it the drawing outgrows its room. */
const MAX_COVER = 0.3;

/** One declared value of a node. */
interface Cell {
  readonly variable: Var;
  readonly value: number;
  /** From 1: the node itself comes first. */
  readonly column: number;
  readonly text: string;
  /** Its left edge, from the node's centre. */
  readonly offset: number;
  readonly width: number;
}

function cellsOf(variable: Var, say: Wording): Cell[] {
  const { domain } = say.model.variables[variable];
  if (rangesSize(domain) > MAX_CELLS) return [];
  const values = valuesOf(domain);
  const texts = abbreviated(values.map((value) => say.value(variable, value)));
  const width = Math.max(CELL, ...texts.map(({ length }) => length * CHARACTER + 5));
  return values.map((value, i) => {
    const offset = (i - values.length / 2) * width;
    return { variable, value, column: i + 1, text: texts[i], offset, width };
  });
}

interface Plan {
  readonly cells: readonly Cell[];
  /** The nodes that have no cells. */
  readonly wide: readonly Var[];
  readonly width: number;
  readonly area: Size;
  readonly centres: ReadonlyMap<Var, Point>;
  /** The nodes, and then the cells. */
  readonly targets: readonly Target[];
}

function planOf({ shape, say, room }: ShapeProps<GraphShape>, untangled: readonly Point[]): Plan {
  const { nodes } = shape;
  const cells = nodes.flatMap((x) => cellsOf(x, say));
  const wide = nodes.filter((x) => !cells.some(({ variable }) => variable === x));
  const content = Math.max(
    wide.length > 0 ? DOMAIN_CHARACTERS * CHARACTER : 0,
    ...cells.map(({ offset }) => -2 * offset),
    ...nodes.map((x) => shortened(say.name(x)).length * CHARACTER),
  );
  const width = content + 2 * PADDING;
  const fitting = { width: room.width, height: Math.max(3 * HEIGHT, room.height - FOOT) };
  const cover = (nodes.length * width * HEIGHT) / (fitting.width * fitting.height);
  const growth = Math.max(1, Math.sqrt(cover / MAX_COVER));
  const area = { width: fitting.width * growth, height: fitting.height * growth };
  const node = { width: width + 2 * MARGIN, height: HEIGHT + 2 * MARGIN };
  const centres = new Map(fit(untangled, node, area).map((point, i) => [nodes[i], point]));
  const downwards = [...centres].sort(([, a], [, b]) => a.y - b.y).map(([x]) => x);
  const targets = [...nodes.map((variable) => ({ variable, column: 0 })), ...cells].map(
    (target) => ({ ...target, row: downwards.indexOf(target.variable) }),
  );
  return { cells, wide, width, area, centres, targets };
}

/** A node for each variable, with its domain, and an edge wherever constraints join two. */
export default function ConstraintGraph({ shape, say, room }: ShapeProps<GraphShape>): ReactNode {
  const scene = useScene(say);
  const { domains, tone } = scene;
  const { nodes, edges, omitted } = shape;
  const untangled = useMemo(() => untangle(shape), [shape]);
  const { cells, wide, width, area, centres, targets } = useMemo(
    () => planOf({ shape, say, room: { width: room.width, height: room.height } }, untangled),
    [shape, say, untangled, room.width, room.height],
  );
  const isFixed = (x: Var): boolean => rangesSize(domains[x]) === 1;

  function draw(pen: Pen): void {
    const at = (x: Var): Point => centres.get(x) ?? { x: 0, y: 0 };
    const isRunning = ({ constraints }: Edge): boolean =>
      constraints.some((constraint) => scene.running.includes(constraint));
    const line = {
      x1: ({ ends }: Edge) => at(ends[0]).x,
      y1: ({ ends }: Edge) => at(ends[0]).y,
      x2: ({ ends }: Edge) => at(ends[1]).x,
      y2: ({ ends }: Edge) => at(ends[1]).y,
    };
    const edgeKey = ({ ends }: Edge): string => ends.join();
    pen.draw('edges', 'line', edges, edgeKey, line, { class: 'edge' });
    pen.draw('running', 'line', edges.filter(isRunning), edgeKey, line, {
      class: 'edge strong',
      tone,
    });
    const box = { x: (x: Var) => at(x).x - width / 2, y: (x: Var) => at(x).y - HEIGHT / 2 };
    pen.draw(
      'nodes',
      'rect',
      nodes,
      Number,
      { ...box, width, height: HEIGHT, rx: 8 },
      {
        class: 'node',
        classIf: { subject: (x) => x === scene.subject },
        tone: (x) => (scene.lit.has(x) || x === scene.subject ? tone : null),
        target: (_, index) => index,
      },
    );
    const words = (layer: string, of: readonly Var[], dy: number, text: (x: Var) => string): void =>
      pen.draw(
        layer,
        'text',
        of,
        Number,
        { x: (x) => at(x).x, y: (x) => at(x).y + dy },
        { class: 'name small middle', text },
      );
    words('names', nodes, -10, (x) => shortened(say.name(x)));
    words('domains', wide, 9, (x) => {
      const text = say.domain(x, domains[x]);
      return text.length > DOMAIN_CHARACTERS ? count(rangesSize(domains[x]), 'value') : text;
    });

    const key = ({ variable, value }: Cell): string => `${variable} ${value}`;
    const left = ({ variable, offset }: Cell): number => at(variable).x + offset;
    const state = ({ variable, value }: Cell): string => {
      if (scene.isLost(variable, value)) return 'lost';
      if (!rangesContain(domains[variable], value)) return 'gone';
      return isFixed(variable) ? 'only' : 'left';
    };
    pen.draw(
      'cells',
      'rect',
      cells,
      key,
      {
        x: (cell) => left(cell) + 0.5,
        y: ({ variable }) => at(variable).y,
        width: (cell) => cell.width - 1,
        height: CELL + 1,
        rx: 3,
      },
      { class: state, target: (_, index) => nodes.length + index },
    );
    pen.draw(
      'values',
      'text',
      cells,
      key,
      { x: (cell) => left(cell) + cell.width / 2, y: ({ variable }) => at(variable).y + 8 },
      { class: (cell) => `name small middle ${state(cell)}`, text: ({ text }) => text },
    );
  }

  const summary = `${nodes.filter(isFixed).length} of ${nodes.length} fixed`;
  return (
    <div className="shape constraint-graph">
      <Targets label="Nodes" targets={targets} say={say}>
        <Drawing
          label={`Graph of ${count(edges.length, 'edge')}: ${summary}`}
          width={area.width}
          height={area.height}
          draw={draw}
          foot={FOOT}
        />
      </Targets>
      <p>
        {scene.isAnswer ? 'The answer' : `${summary}; an edge is a constraint`}
        {omitted > 0 && `. ${count(omitted, 'other is', 'others are')} not drawn`}
      </p>
    </div>
  );
}
