import { type ReactNode, useState } from 'react';
import { type ArrayView, rangesSize, type Region, type Var } from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import type { Size } from '../../ui/measure.ts';
import { Select } from '../../ui/Select.tsx';
import { Drawing } from '../pictures/Drawing.tsx';
import type { Pen } from '../pictures/pen.ts';
import { useScene } from '../shapes/scene.ts';
import { Targets } from '../shapes/Targets.tsx';
import { CHARACTER, shapeOf, squareSize } from './board-layout.ts';
import { pencilMarks, pencilOf } from './candidates.ts';
import { blocksOf, outlineOf } from './regions.ts';
import './board.css';

const LINE = 18;
const SELECT = 36;
const FOOT = 22;
const ROOMY = 28;
const LONGEST_TEXT = 9;
const KEYS = ['given', 'deduced', 'chosen'] as const;

interface Square {
  readonly index: number;
  readonly variable: Var;
  readonly look: 'open' | 'given' | 'chosen' | 'deduced' | 'true' | 'false';
  readonly value: number;
  /** How much of its declared domain is left. */
  readonly share: number;
}

interface ArrayBoardProps {
  readonly array: ArrayView;
  readonly regions?: readonly Region[];
  readonly say: Wording;
  readonly room: Size;
}

function clip(text: string, characters: number): string {
  if (text.length <= characters) return text;
  return /^-?\d/.test(text) ? '…' : text.slice(0, characters);
}

/** A whole array at a glance: the value of each fixed element, and what is left of the others. */
export default function ArrayBoard({ array, regions = [], say, room }: ArrayBoardProps): ReactNode {
  const scene = useScene(say);
  const { domains, tone } = scene;
  const [wantedPage, setPage] = useState(0);
  const views = say.model.variables;
  const { columns, rowsPerPage, pages, columnNames, rowName } = shapeOf(array);
  const page = Math.min(wantedPage, pages - 1);

  // A constant has lost its type, so values are written as those of an element that has one.
  const typical = array.elements.find((x) => views[x].origin !== 'constant') ?? array.elements[0];
  const { kind, valueNames, domain } = views[typical];
  const textOf = (value: number): string =>
    kind === 'bool' ? '✗✓'[value] : say.value(typical, value);

  const perPage = rowsPerPage * columns;
  const squares = array.elements
    .slice(page * perPage, (page + 1) * perPage)
    .map((variable, index): Square => {
      const [[value]] = domains[variable];
      const size = rangesSize(domains[variable]);
      const share = size / rangesSize(views[variable].domain);
      const isGiven = share === 1 || say.model.clues?.has(variable);
      const source = isGiven ? 'given' : scene.chosen.has(variable) ? 'chosen' : 'deduced';
      const fixedLook = kind === 'bool' ? (value === 1 ? 'true' : 'false') : source;
      return { index, variable, value, share, look: size > 1 ? 'open' : fixedLook };
    });
  const fixed = squares.filter(({ look }) => look !== 'open');
  const rowNames = Array.from({ length: Math.ceil(squares.length / columns) }, (_, row) =>
    rowName(page * rowsPerPage + row).slice(0, LONGEST_TEXT),
  );

  const longest = (texts: readonly string[]): number =>
    texts.reduce((most, { length }) => Math.max(most, length), 0);
  const left = Math.ceil(longest(rowNames) * CHARACTER) + 6;
  const top = columnNames.length > 0 ? LINE : 2;
  const textLength = Math.min(LONGEST_TEXT, longest(valueNames ?? domain.flat().map(textOf)));
  const { width, height } = squareSize(
    {
      width: room.width - left - 2,
      height: room.height - top - FOOT - (pages > 1 ? SELECT : 0),
    },
    columns,
    rowNames.length,
    textLength,
  );
  const characters = Math.floor((width - 3) / CHARACTER);
  const open = squares.filter(({ look }) => look === 'open');
  const declared = squares.flatMap(({ variable }) => views[variable].domain.flat());
  const span = [Math.min(...declared), Math.max(...declared)] as const;
  const inside = { width: width - 2, height: height - 2 };
  const pencil = kind === 'bool' ? null : pencilOf(span, textOf, inside, squares.length);

  // A clue that the compiler fixed is in no constraint's scope, so only a region can light it up.
  const region = regions.find(({ constraint }) => scene.running.includes(constraint));
  const isLit = ({ index, variable }: Square): boolean =>
    region?.cells.includes(index) ?? scene.lit.has(variable);

  function draw(pen: Pen): void {
    const key = ({ index }: Pick<Square, 'index'>): number => index;
    const x = ({ index }: Pick<Square, 'index'>): number => left + (index % columns) * width;
    const y = ({ index }: Square): number => top + Math.floor(index / columns) * height;
    const box = { x, y, width: width - 2, height: height - 2, rx: Math.min(4, height / 6) };
    const level = ({ share }: Square): number => Math.max(1, box.height * share);
    const centre = (square: Pick<Square, 'index'>): number => x(square) + box.width / 2;
    const indexed = (texts: readonly string[]): { text: string; index: number }[] =>
      texts.map((text, index) => ({ text, index }));

    pen.draw('squares', 'rect', squares, key, box, {
      class: ({ look }) => look,
      tone: (square) => (isLit(square) ? tone : null),
      target: ({ index }) => index,
    });
    const outline = {
      d: ({ cells }: Region) => outlineOf(cells, columns, { width, height }, [left - 1, top - 1]),
    };
    const regionKey = ({ constraint }: Region): number => constraint;
    pen.draw('blocks', 'path', blocksOf(regions), regionKey, outline);
    pen.draw('region', 'path', region ? [region] : [], regionKey, outline, { tone });
    if (pencil !== null) {
      const marks = open.flatMap((square) =>
        pencilMarks(
          pencil,
          domains[square.variable],
          square.variable === scene.subject ? scene.lost : [],
        ).map((mark) => ({ square, mark })),
      );
      pen.draw(
        'candidates',
        'text',
        marks,
        ({ square, mark }) => `${square.index} ${mark.x} ${mark.y} ${mark.isLost}`,
        {
          x: ({ square, mark }) => x(square) + mark.x,
          y: ({ square, mark }) => y(square) + mark.y,
          'font-size': pencil.fontSize,
          'letter-spacing': ({ mark }) => (mark.isLost ? 0 : pencil.letterSpacing),
        },
        {
          class: ({ mark }) => (mark.isLost ? 'name lost' : 'name'),
          text: ({ mark }) => mark.text,
        },
      );
    }
    pen.draw('levels', 'rect', pencil ? [] : open, key, {
      ...box,
      y: (square) => y(square) + box.height - level(square),
      height: level,
    });
    pen.draw(
      'values',
      'text',
      fixed,
      key,
      { x: centre, y: (square) => y(square) + box.height / 2 },
      {
        class: ({ look }) => `name middle ${look}`,
        text: ({ value }) => clip(textOf(value), characters),
      },
    );
    pen.draw(
      'subject',
      'rect',
      squares.filter(({ variable }) => variable === scene.subject),
      key,
      box,
    );
    pen.draw(
      'columns',
      'text',
      indexed(columnNames),
      key,
      { x: centre, y: top / 2 },
      { class: 'caption middle', text: ({ text }) => clip(text, characters).replace('…', '') },
    );
    pen.draw(
      'rows',
      'text',
      indexed(rowNames),
      key,
      { x: left - 5, y: ({ index }) => top + index * height + box.height / 2 },
      { class: 'caption end', text: ({ text }) => text },
    );
  }

  const targets = squares.map(({ variable, index }) => ({
    variable,
    row: Math.floor(index / columns),
    column: index % columns,
  }));
  const summary = `${count(fixed.length)} of ${count(squares.length)} fixed`;
  return (
    <div className="board" data-roomy={height >= ROOMY && characters > textLength + 1}>
      {pages > 1 && (
        <Select
          label="From row"
          value={page}
          onChange={setPage}
          options={Array.from({ length: pages }, (_, at) => ({
            value: at,
            label: rowName(at * rowsPerPage),
          }))}
        />
      )}
      <Targets label={`Grid of ${array.name}`} targets={targets} say={say}>
        <Drawing
          label={`${array.name}: ${summary}`}
          width={left + columns * width}
          height={top + rowNames.length * height}
          draw={draw}
          foot={FOOT + (pages > 1 ? SELECT : 0)}
        />
      </Targets>
      <p>
        {scene.isAnswer ? 'The answer' : pencil ? summary : `${summary}; shading is what is left`}
        {KEYS.filter((key) => !scene.isAnswer && fixed.some(({ look }) => look === key)).map(
          (key) => (
            <span key={key} className={`board-key ${key}`}>
              {key}
            </span>
          ),
        )}
      </p>
    </div>
  );
}
