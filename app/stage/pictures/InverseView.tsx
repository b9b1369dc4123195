import type { ReactNode } from 'react';
import type { Literal, Pictures, Var } from '../../../solver-worker/api.ts';
import { Drawing } from './Drawing.tsx';
import {
  type Crossing,
  crossingsOf,
  highlightOf,
  type Thread,
  threadsOf,
  watchedPairs,
} from './inverse-weave.ts';
import { CAPTION_HEIGHT, drawCaption, LINE_HEIGHT, shortened, thinned, widthOf } from './labels.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import './inverse.css';

const NAME_HEIGHT = 21;
const NAME_GAP = 12;
const TALLEST_ROW = 52;
const WIDEST_COLUMN = 88;
/** In smaller cells, the threads alone show where both arrays allow a pair. */
const LEAST_DOTTED = 12;
/** The small type, against that which `widthOf` measures. */
const SMALL = 0.86;

/** The channel as a weave: the domains of f run across, those of g run down, and a pair needs both. */
export default function InverseView(props: PictureProps<Pictures['inverse']>): ReactNode {
  const { picture, domains, say, marks, width, height, duration } = props;
  const { f, g } = picture;
  const count = Math.max(1, f.variables.length);
  const threads = threadsOf(picture, domains);
  const highlight = highlightOf(picture, marks);
  const watched =
    highlight === null || highlight.caption.tone === 'accent' ? watchedPairs(picture, marks) : [];
  const toneOf = (x: Var): string | null => highlight?.toneOf(x) ?? null;
  const [rowNames, columnNames] = [f, g].map(({ variables }) =>
    variables.map((x) => shortened(say.name(x))),
  );

  const margin = SMALL * widthOf(rowNames) + NAME_GAP;
  const nameWidth = SMALL * widthOf(columnNames) + 6;
  // The last column's name may be wider than the column.
  const overshoot = Math.max(8, nameWidth / 2 + 6 - (width - margin) / count / 3);
  const columnPitch = Math.max(2, Math.min(WIDEST_COLUMN, (width - margin - overshoot) / count));
  /** Names that are too wide for their columns take turns on two lines. */
  const lines = nameWidth > columnPitch && nameWidth <= 2 * columnPitch ? 2 : 1;
  const head = CAPTION_HEIGHT + 3 + lines * NAME_HEIGHT;
  const rowPitch = Math.max(2, Math.min(TALLEST_ROW, (Math.max(190, height) - head - 4) / count));
  const cell = Math.min(rowPitch, columnPitch);
  const isDense = cell < LEAST_DOTTED;
  const drawnWidth = margin + count * columnPitch + overshoot;
  const wholeWidth = Math.max(width, drawnWidth);
  const left = (wholeWidth - drawnWidth) / 2 + margin;
  const xAt = (column: number): number => left + (column + 0.5) * columnPitch;
  const yAt = (row: number): number => head + (row + 0.5) * rowPitch;
  const centre = { cx: ({ column }: Crossing) => xAt(column), cy: ({ row }: Crossing) => yAt(row) };
  const keyOf = ({ row, column }: Crossing): string => `${row} ${column}`;

  function drawThreads(pen: Pen): void {
    const thickness = cell * (isDense ? 0.7 : 0.3);
    const overhang = cell * (isDense ? 0.5 : 0.42);
    const reach = ({ isAcross }: Thread, across: boolean): number =>
      isAcross === across ? overhang : thickness / 2;
    const length = ({ from, to, isAcross }: Thread, across: boolean): number =>
      isAcross === across ? to - from : 0;
    const box = {
      x: (it: Thread) => xAt(it.isAcross ? it.from : it.position) - reach(it, true),
      y: (it: Thread) => yAt(it.isAcross ? it.position : it.from) - reach(it, false),
      width: (it: Thread) => length(it, true) * columnPitch + 2 * reach(it, true),
      height: (it: Thread) => length(it, false) * rowPitch + 2 * reach(it, false),
      rx: isDense ? 0 : thickness / 2,
    };
    for (const across of [true, false]) {
      const own = threads.filter(({ isAcross }) => isAcross === across);
      pen.draw(
        across ? 'across' : 'down',
        'rect',
        own,
        ({ position, to }) => `${position} ${to}`,
        box,
        {
          class: across ? 'thread' : 'thread down',
          tone: ({ variable }) => toneOf(variable),
        },
      );
    }
  }

  function drawPairs(pen: Pen): void {
    const crossings = isDense ? [] : crossingsOf(picture, threads, domains);
    const r = ({ isSure }: (typeof crossings)[number]): number => cell * (isSure ? 0.22 : 0.11);
    pen.draw(
      'pairs',
      'circle',
      crossings,
      keyOf,
      { ...centre, r },
      {
        class: 'certain',
        tone: ({ row, column }) => toneOf(f.variables[row]) && toneOf(g.variables[column]),
      },
    );
    pen.draw(
      'watches',
      'circle',
      watched,
      ({ row }) => row,
      { ...centre, r: Math.max(2, cell * 0.3) },
      {
        class: 'watch',
        classIf: { fired: ({ hasFired }) => hasFired },
      },
    );
    pen.draw(
      'cited',
      'circle',
      highlight?.pair ? [highlight.pair] : [],
      keyOf,
      { ...centre, r: Math.max(3, cell * 0.46) },
      {
        class: 'limit',
        tone: highlight?.caption.tone ?? null,
      },
    );
  }

  function drawNames(pen: Pen, across: boolean): void {
    const { variables } = across ? f : g;
    const names = across ? rowNames : columnNames;
    const every = across ? LINE_HEIGHT / rowPitch : nameWidth / (lines * columnPitch);
    const awaited = (i: number): Literal[] =>
      marks.watchesOn(variables[i]).filter(({ kind }) => kind === 'unfixed');
    const shown = thinned(variables.length, Math.ceil(every), (i) => toneOf(variables[i]) !== null);
    const place = {
      x: (i: number) => (across ? left - NAME_GAP / 2 : xAt(i)),
      y: (i: number) => (across ? yAt(i) : head - 12 - NAME_HEIGHT * ((i + 1) % lines)),
    };
    const layer = across ? 'rows' : 'columns';
    pen.draw(layer, 'text', shown, Number, place, {
      class: `name small ${across ? 'end' : 'middle'}`,
      tone: (i) => toneOf(variables[i]),
      text: (i) => names[i],
    });
    const boxWidth = (i: number): number => SMALL * widthOf([names[i]]) + 10;
    const ring = {
      x: (i: number) => place.x(i) - (across ? boxWidth(i) - 5 : boxWidth(i) / 2),
      y: (i: number) => place.y(i) - 10,
      width: boxWidth,
      height: 20,
      rx: 10,
    };
    pen.draw(
      `watched-${layer}`,
      'rect',
      shown.filter((i) => awaited(i).length > 0),
      Number,
      ring,
      {
        class: 'watch',
        classIf: { fired: (i) => awaited(i).some((literal) => marks.isFired(literal)) },
      },
    );
  }

  const caption = highlight?.caption ?? {
    text: `bars: what each can point to · ${watched.length > 0 ? 'rings: a pairing' : 'crossed: both agree'}`,
    tone: null,
  };
  return (
    <Drawing
      label={`The channel between two arrays: ${caption.text}`}
      width={wholeWidth}
      height={head + count * rowPitch + 4}
      dense={isDense}
      duration={duration}
      draw={(pen) => {
        const lanes = isDense ? [] : [...f.variables.keys()];
        const d = (i: number): string =>
          `M${left} ${yAt(i)}h${count * columnPitch}M${xAt(i)} ${head}v${count * rowPitch}`;
        pen.draw('lanes', 'path', lanes, Number, { d }, { class: 'guide' });
        drawThreads(pen);
        drawPairs(pen);
        drawNames(pen, true);
        drawNames(pen, false);
        drawCaption(pen, caption, wholeWidth);
      }}
    />
  );
}
