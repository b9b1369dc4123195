import { type MouseEvent, type ReactNode, useState } from 'react';
import {
  type ArrayView,
  type Frame,
  type Range,
  rangesSize,
  type Var,
} from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { Select } from '../../ui/Select.tsx';
import type { Size } from '../../ui/use-size.ts';
import { pickValue } from '../moves/pick.ts';
import { type Svg, Drawing } from '../pictures/Drawing.tsx';
import { joinShapes, layer } from '../pictures/draw.ts';
import { variableOf } from '../subject.ts';
import './board.css';

/** A larger array is shown a page at a time. */
const MAX_SQUARES = 1600;
const LIST_COLUMNS = 10;
const CHARACTER = 7.4;
const CAPTION = 22;
const SELECT = 36;

interface Square {
  readonly variable: Var;
  readonly index: number;
  readonly domain: readonly Range[];
}

interface ArrayBoardProps {
  readonly array: ArrayView;
  readonly say: Wording;
  readonly frame: Frame;
  readonly room: Size;
}

function shapeOf({ dimensions, elements }: ArrayView): { columns: number; perPage: number } {
  const [columns, rows] = dimensions.map(({ length }) => length).reverse();
  if (dimensions.length === 1)
    return {
      columns: Math.max(
        LIST_COLUMNS,
        Math.ceil(Math.sqrt(Math.min(elements.length, MAX_SQUARES)) / 10) * 10,
      ),
      perPage: MAX_SQUARES,
    };
  return {
    columns,
    perPage: columns * Math.max(1, Math.min(rows, Math.floor(MAX_SQUARES / columns))),
  };
}

/** A whole array at a glance: the value of each fixed element, and how much is left of the others. */
export default function ArrayBoard({ array, say, frame, room }: ArrayBoardProps): ReactNode {
  const [wantedPage, setPage] = useState(0);
  const { columns, perPage } = shapeOf(array);
  const pages = Math.ceil(array.elements.length / perPage);
  const page = Math.min(wantedPage, pages - 1);
  const squares = array.elements
    .slice(page * perPage, (page + 1) * perPage)
    .map((variable, index): Square => ({ variable, index, domain: frame.domains[variable] }));
  const rows = Math.ceil(squares.length / columns);

  // A constant has lost its type, so values are written as those of an element that has one.
  const typical =
    array.elements.find((x) => say.model.variables[x].origin !== 'constant') ?? array.elements[0];
  const { kind, valueNames, domain: declared } = say.model.variables[typical];
  const textOf = (value: number): string =>
    kind === 'bool' ? '✗✓'[value] : say.value(typical, value);
  const longest = Math.min(
    9,
    Math.max(...(valueNames ?? declared.flat().map(textOf)).map(({ length }) => length)),
  );
  const fitting = (room.height - CAPTION - (pages > 1 ? SELECT : 0) - 2) / rows;
  const across = (room.width - 2) / columns;
  const height = Math.floor(Math.max(12, Math.min(44, fitting, Math.max(across, 20))));
  const width = Math.floor(
    Math.max(12, Math.min(across, Math.max(height, longest * CHARACTER + 10))),
  );
  const characters = height < 15 ? 0 : Math.floor((width - 3) / CHARACTER);

  const subject = variableOf(frame);
  const isFixed = ({ domain }: Square): boolean => rangesSize(domain) === 1;
  const left = ({ index }: Square): number => (index % columns) * width + 1;
  const top = ({ index }: Square): number => Math.floor(index / columns) * height + 1;
  const share = ({ variable, domain }: Square): number =>
    rangesSize(domain) / rangesSize(say.model.variables[variable].domain);
  const key = ({ index }: Square): number => index;
  const fixed = squares.filter(isFixed);
  const summary = `${count(fixed.length)} of ${count(squares.length)} fixed`;

  function draw(svg: Svg): void {
    const box = {
      x: left,
      y: top,
      width: width - 2,
      height: height - 2,
      rx: Math.min(4, height / 6),
    };
    joinShapes(layer(svg, 'squares'), 'rect', squares, key, box, 0)
      .attr('class', (square) =>
        say.model.variables[square.variable].origin === 'constant'
          ? 'board-given'
          : !isFixed(square)
            ? 'board-open'
            : kind === 'bool' && square.domain[0][0] === 0
              ? 'board-false'
              : 'certain',
      )
      .attr('data-tone', (square) =>
        kind === 'bool' && isFixed(square) ? String(square.domain[0][0] === 1) : null,
      )
      .attr('data-variable', ({ variable }) => variable);
    const level = (square: Square): number => Math.max(1, (height - 2) * share(square));
    joinShapes(
      layer(svg, 'levels'),
      'rect',
      squares.filter((square) => !isFixed(square)),
      key,
      { ...box, y: (square) => top(square) + height - 2 - level(square), height: level },
      0,
    );
    joinShapes(
      layer(svg, 'values'),
      'text',
      characters > 0 ? fixed : [],
      key,
      { x: (square) => left(square) + width / 2 - 1, y: (square) => top(square) + height / 2 - 1 },
      0,
    )
      .attr(
        'class',
        ({ variable, domain }) =>
          `name middle ${say.model.variables[variable].origin === 'constant' || (kind === 'bool' && domain[0][0] === 0) ? '' : 'on-certain'}`,
      )
      .text(({ domain }) => {
        const text = textOf(domain[0][0]);
        return text.length <= characters
          ? text
          : valueNames === null
            ? '…'
            : text.slice(0, characters);
      });
    joinShapes(
      layer(svg, 'subject'),
      'rect',
      squares.filter(({ variable }) => variable === subject),
      key,
      box,
      0,
    );
  }

  function onClick({ target }: MouseEvent): void {
    if (!(target instanceof SVGElement) || target.dataset.variable === undefined) return;
    const variable = Number(target.dataset.variable);
    if (say.model.variables[variable].origin !== 'constant')
      pickValue({ variable, value: null, typed: true, anchor: target, returnTo: null }, 'menu');
  }

  const firstOf = (at: number): string =>
    say.name(
      array.elements
        .slice(at * perPage, (at + 1) * perPage)
        .find((x) => say.model.variables[x].origin !== 'constant') ?? typical,
    );
  return (
    <div className="board" onClick={onClick}>
      {pages > 1 && (
        <Select
          label="From"
          value={page}
          onChange={setPage}
          options={Array.from({ length: pages }, (_, at) => ({ value: at, label: firstOf(at) }))}
        />
      )}
      <Drawing
        label={`${array.name}: ${summary}`}
        width={columns * width}
        height={rows * height}
        draw={draw}
      />
      <p>{summary}; shading is what is left</p>
    </div>
  );
}
