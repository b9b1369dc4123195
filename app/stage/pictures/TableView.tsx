import type { ReactNode } from 'react';
import type { Pictures, Var } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';
import { Drawing } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, widthOf } from './labels.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import { NON_ROW, tableHighlights, type TableRow } from './table-highlights.ts';
import './table.css';

const LEAST_ROW_HEIGHT = 19;
const MOST_ROW_HEIGHT = 30;
const STRIP_HEIGHT = 22;
const GAP = 8;
const LEAST_GAP = 3;
/** Further columns are left out. */
const MOST_COLUMNS = 40;

/** A row at its place in the drawing. */
interface Line extends TableRow {
  readonly left: number;
  readonly middle: number;
}

interface Cell {
  readonly line: Line;
  readonly at: number;
}

/** The rows, struck out as they die, in as many blocks as fit. The watched non-row lies below them. */
export default function TableView(props: PictureProps<Pictures['table']>): ReactNode {
  const { picture, say, marks, width, height, duration } = props;
  const { rowCount, liveCount, bands } = picture;
  const variables = picture.variables.slice(0, MOST_COLUMNS);
  const positions = [...variables.keys()];
  const { caption, watchedRow, nonRow, rowTone, cellTone } = tableHighlights(props);
  const isListed = picture.rows.some(({ row }) => row === watchedRow?.row);
  const known = watchedRow && !isListed ? [...picture.rows, watchedRow] : picture.rows;

  const names = variables.map((x) => shortened(say.name(x)));
  const label = (x: Var, value: number): string => shortened(say.value(x, value));
  const labels = [...known, ...(nonRow ? [nonRow] : [])].flatMap(({ values }) =>
    variables.map((x, at) => label(x, values[at])),
  );
  const margin = Math.max(54, widthOf([count(rowCount)]) + GAP);
  const narrowest = widthOf([...names, ...labels]) + LEAST_GAP;
  const pitch = Math.max(narrowest, Math.min(44, (width - margin - GAP) / variables.length));
  const rowWidth = pitch * variables.length;
  const blockWidth = margin + rowWidth + GAP;

  // The names and the non-row take a line each.
  const linesIn = (room: number): number => Math.max(3, Math.floor(room / LEAST_ROW_HEIGHT) - 2);
  const mostBlocks = Math.max(1, Math.floor(width / blockWidth));
  const wholeRoom = height - CAPTION_HEIGHT - GAP - 2;
  const isAbridged = rowCount > Math.min(picture.rows.length, mostBlocks * linesIn(wholeRoom));
  const room = wholeRoom - (isAbridged ? STRIP_HEIGHT : 0);
  const urgency = ({ row, isLive }: TableRow): number =>
    row === watchedRow?.row ? 0 : isLive ? 1 : 2;
  const shown = known
    .toSorted((a, b) => urgency(a) - urgency(b))
    .slice(0, mostBlocks * linesIn(room))
    .sort((a, b) => a.row - b.row);
  const blocks = Math.max(1, Math.ceil(shown.length / linesIn(room)));
  const perBlock = Math.ceil(shown.length / blocks);
  const rowHeight = Math.max(LEAST_ROW_HEIGHT, Math.min(MOST_ROW_HEIGHT, room / (perBlock + 2)));

  const wholeWidth = Math.max(width, blocks * blockWidth);
  const top = CAPTION_HEIGHT + (isAbridged ? STRIP_HEIGHT : 0);
  const leftOf = (block: number): number =>
    Math.max(0, (wholeWidth - blocks * blockWidth) / 2 - (blocks > 1 ? 0 : GAP)) +
    block * blockWidth +
    margin;
  const floor = top + (perBlock + 1) * rowHeight + GAP;
  const lines = shown.map((row, i): Line => {
    const middle = top + ((i % perBlock) + 1.5) * rowHeight;
    return { ...row, left: leftOf(Math.floor(i / perBlock)), middle };
  });
  if (nonRow) lines.push({ ...nonRow, left: leftOf(0), middle: floor + rowHeight / 2 });
  const rowKey = ({ row }: Line): number => row;
  const box = {
    x: ({ left }: Line) => left,
    y: ({ middle }: Line) => middle - rowHeight / 2 + 1.5,
    width: rowWidth,
    height: rowHeight - 3,
    rx: 5,
  };

  /** The whole of a long table, with how much of each stretch is live. */
  function drawStrip(pen: Pen): void {
    const text = `${count(liveCount)} of ${count(rowCount)} live`;
    const left = 6.5 * `${count(rowCount)} of ${count(rowCount)} live`.length + GAP;
    const step = (width - left - GAP) / bands.length;
    const tall = (share: number): number => (share > 0 ? 3 + 9 * share : 0);
    const base = CAPTION_HEIGHT + 14;
    const track = { x: left, y: base - 12, width: step * bands.length, height: 12 };
    pen.draw('strip', 'rect', [0], Number, track, { class: 'dead-row' });
    const band = {
      x: (i: number) => left + i * step,
      y: (i: number) => base - tall(bands[i]),
      width: step,
      height: (i: number) => tall(bands[i]),
    };
    pen.draw('bands', 'rect', [...bands.keys()], Number, band, { class: 'band' });
    const place = { x: left - GAP, y: base - 6 };
    pen.draw('tally', 'text', [0], Number, place, { class: 'caption end', text });
  }

  function drawRows(pen: Pen): void {
    const heads = Array.from({ length: blocks * variables.length }, (_, i) => i);
    const head = {
      x: (i: number) => leftOf(Math.floor(i / names.length)) + ((i % names.length) + 0.5) * pitch,
      y: top + rowHeight / 2,
    };
    pen.draw('names', 'text', heads, Number, head, {
      class: 'name middle',
      text: (i) => names[i % names.length],
    });
    pen.draw('rows', 'rect', lines, rowKey, box, {
      class: ({ row, isLive }) => (row === NON_ROW ? 'non-row' : isLive ? 'live-row' : 'dead-row'),
      tone: rowTone,
    });
    const number = { x: ({ left }: Line) => left - 6, y: ({ middle }: Line) => middle };
    pen.draw('numbers', 'text', lines, rowKey, number, {
      class: 'caption end',
      tone: (line) => (line.row === NON_ROW || line.row === watchedRow?.row ? 'watched' : null),
      text: ({ row }) => (row === NON_ROW ? 'non-row' : count(row + 1)),
    });
    const dead = lines.filter(({ row, isLive }) => !isLive && row !== NON_ROW);
    const strike = {
      x1: ({ left }: Line) => left + 4,
      x2: ({ left }: Line) => left + rowWidth - 4,
      y1: ({ middle }: Line) => middle,
      y2: ({ middle }: Line) => middle,
    };
    pen.draw('strikes', 'line', dead, rowKey, strike, { class: 'edge', tone: rowTone });
    const cells = lines.flatMap((line) => positions.map((at): Cell => ({ line, at })));
    const place = {
      x: ({ line, at }: Cell) => line.left + (at + 0.5) * pitch,
      y: ({ line }: Cell) => line.middle,
    };
    pen.draw('cells', 'text', cells, ({ line, at }) => `${line.row} ${at}`, place, {
      class: 'cell middle',
      classIf: {
        struck: ({ line }) => !line.isLive,
        lost: ({ line, at }) => line.lost.includes(at),
      },
      tone: ({ line, at }) => cellTone(line, at),
      text: ({ line, at }) => label(variables[at], line.values[at]),
    });
  }

  /** Keyed by its check, so that a ring travels when another row takes over. */
  function drawWatches(pen: Pen): void {
    const watched = lines.filter(({ row }) => row === NON_ROW || row === watchedRow?.row);
    pen.draw('watches', 'rect', watched, ({ row }) => String(row === NON_ROW), box, {
      class: 'watch',
      classIf: {
        fired: ({ values }) => picture.variables.some((x, at) => marks.hasFired(x, values[at])),
      },
    });
  }

  const hidden = picture.variables.length - variables.length;
  const text = hidden > 0 ? `${caption.text} · ${count(hidden, 'more column')}` : caption.text;
  return (
    <Drawing
      label={`A table with ${count(liveCount)} of ${count(rowCount, 'row')} live: ${text}`}
      width={wholeWidth}
      height={floor + rowHeight}
      duration={duration}
      draw={(pen) => {
        if (isAbridged) drawStrip(pen);
        drawRows(pen);
        drawWatches(pen);
        drawCaption(pen, { ...caption, text }, width);
      }}
    />
  );
}
