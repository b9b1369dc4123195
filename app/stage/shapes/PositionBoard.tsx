import { type ReactNode, useState } from 'react';
import {
  type BoardShape,
  rangesContain,
  rangesSize,
  valuesOf,
  type Var,
} from '../../../solver-worker/api.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { CHARACTER } from '../board/board-layout.ts';
import { Drawing } from '../pictures/Drawing.tsx';
import { thinned } from '../pictures/labels.ts';
import type { Pen } from '../pictures/pen.ts';
import { type ShapeProps, useScene } from './scene.ts';
import { Targets } from './Targets.tsx';

const HEAD = 18;
const FOOT = 46;
const LEAST_FOR_KEY = 260;
const LEAST_SQUARE = 8;
const AMPLE_SQUARE = 56;
/** In tenths of a square, from its centre. */
const CROWN = [
  [-2.6, 2.8],
  [-3.4, -2],
  [-1.4, 0],
  [0, -3.2],
  [1.4, 0],
  [3.4, -2],
  [2.6, 2.8],
];

interface Square {
  readonly variable: Var;
  readonly value: number;
  readonly row: number;
  readonly column: number;
}

/** A line of squares for each variable, with a piece once it is fixed and a dot where it may go. */
export function PositionBoard({ shape, say, room }: ShapeProps<BoardShape>): ReactNode {
  const scene = useScene(say);
  const [isTurned, setTurned] = useState(false);
  const { domains, tone } = scene;
  const { name, elements, dimensions } = say.model.arrays[shape.array];
  const values = valuesOf([shape.positions]);
  const squares = elements.flatMap((variable, line) =>
    values.map((value, place): Square => {
      const [row, column] = isTurned ? [place, line] : [line, place];
      return { variable, value, row, column };
    }),
  );
  const left = squares.filter(({ variable, value }) => rangesContain(domains[variable], value));
  const isPlaced = ({ variable }: Square): boolean => rangesSize(domains[variable]) === 1;
  const pieces = left.filter(isPlaced);

  // A step on an offset is shown on the squares that its values stand for.
  const { base, by } = shape.offsets.get(scene.subject ?? -1) ?? { base: scene.subject, by: 0 };
  const own = squares.filter(({ variable }) => variable === base);
  const lost = own.filter(({ value }) => rangesContain(scene.lost, value + by));

  const lineNames = dimensions[0].map((index) => `${name}[${index}]`);
  const valueNames = values.map(String);
  const rowNames = isTurned ? valueNames : lineNames;
  const columnNames = isTurned ? lineNames : valueNames;
  const widthOf = (texts: readonly string[]): number =>
    Math.max(...texts.map(({ length }) => length)) * CHARACTER + 6;
  const margin = Math.ceil(widthOf(rowNames));
  const fitting = Math.min(room.width - margin - 4, room.height - HEAD - FOOT) / values.length;
  const side = Math.floor(Math.max(LEAST_SQUARE, Math.min(AMPLE_SQUARE, fitting)));
  const length = side * values.length;

  function draw(pen: Pen): void {
    const key = ({ row, column }: Square): string => `${row} ${column}`;
    const x = ({ column }: Square): number => margin + column * side;
    const y = ({ row }: Square): number => HEAD + row * side;
    const box = { x, y, width: side, height: side };
    const cx = (square: Square): number => x(square) + side / 2;
    const cy = (square: Square): number => y(square) + side / 2;
    const crown = (square: Square): string =>
      `M${CROWN.map(([u, v]) => `${cx(square) + (u * side) / 10} ${cy(square) + (v * side) / 10}`).join('L')}z`;
    const arm = side / 5;
    const cross = (square: Square): string =>
      `M${cx(square) - arm} ${cy(square) - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;

    pen.draw('chequers', 'rect', squares, key, box, {
      class: ({ row, column }) => ((row + column) % 2 === 0 ? 'light' : 'dark'),
      target: (_, index) => index,
    });
    pen.draw('frame', 'rect', [0], Number, { x: margin, y: HEAD, width: length, height: length });
    const open = left.filter((square) => !isPlaced(square) && !lost.includes(square));
    pen.draw('dots', 'circle', open, key, { cx, cy, r: Math.max(1.5, side / 9) });
    const look = ({ variable }: Square): string =>
      scene.chosen.has(variable) ? 'piece chosen' : 'piece';
    pen.draw('pieces', 'path', pieces, key, { d: crown }, { class: look });
    pen.draw('crosses', 'path', lost, key, { d: cross });
    const [width, height] = isTurned ? [side, length] : [length, side];
    pen.draw('line', 'rect', own.slice(0, 1), key, { x, y, width, height }, { tone });
    pen.draw(
      'rows',
      'text',
      thinned(values.length, 13 / side),
      Number,
      { x: margin - 5, y: (row) => HEAD + (row + 0.5) * side },
      { class: 'caption end', text: (row) => rowNames[row] },
    );
    pen.draw(
      'columns',
      'text',
      thinned(values.length, (widthOf(columnNames) - 6) / side),
      Number,
      { x: (column) => margin + (column + 0.5) * side, y: HEAD / 2 },
      { class: 'caption middle', text: (column) => columnNames[column] },
    );
  }

  const summary = `${pieces.length} of ${elements.length} placed`;
  return (
    <div className="shape positions">
      <Targets label={`Board of ${name}`} targets={squares} say={say}>
        <Drawing
          label={`${name}: ${summary}`}
          width={margin + length + 2}
          height={HEAD + length + 2}
          draw={draw}
          foot={FOOT}
        />
      </Targets>
      <p>
        {scene.isAnswer
          ? 'The answer'
          : summary + (room.width < LEAST_FOR_KEY ? '' : '; a dot is a square that is left')}
      </p>
      <Checkbox checked={isTurned} onChange={setTurned} data-export="omit">
        Variables as columns
      </Checkbox>
    </div>
  );
}
