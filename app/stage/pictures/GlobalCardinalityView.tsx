import type { ReactNode } from 'react';
import type { GlobalCardinalityPicture } from '../../../solver-worker/api.ts';
import { type Block, cardinalityColumns } from './cardinality-columns.ts';
import { fitColumns } from './columns.ts';
import { Drawing } from './Drawing.tsx';
import type { Pen } from './pen.ts';
import {
  CAPTION_HEIGHT,
  drawCaption,
  roundStep,
  shortened,
  thinned,
  typical,
  widthOf,
} from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import './global-cardinality.css';

const FOOT_HEIGHT = 42;
const AXIS_WIDTH = 28;
/** A variable gets a block of its own from this height on, and its name from the next. */
const LEAST_BLOCK_HEIGHT = 7;
const LEAST_NAMED_HEIGHT = 17;

/** For each value a stack of the variables that must and may take it, against the counts allowed. */
export default function GlobalCardinalityView(
  props: PictureProps<GlobalCardinalityPicture>,
): ReactNode {
  const { picture, say, marks, width, height, duration } = props;
  const { variables, tallies } = picture;
  const tallest = Math.max(variables.length, 1);

  const columns = [...tallies.keys()];
  const named = typical(variables, say);
  const labels = tallies.map(({ value }) => {
    if (value === null) return 'other';
    return variables.length > 0 ? shortened(say.value(named, value)) : String(value);
  });
  const quotas = tallies.map(({ allowed }) =>
    allowed.length === 0
      ? 'none'
      : allowed.map(([min, max]) => (min < max ? `${min}..${max}` : min)).join(','),
  );
  const names = variables.map((x) => shortened(say.name(x)));
  const narrowest = Math.max(36, widthOf(labels) + 8, 0.85 * widthOf(quotas) + 16);
  const { pitch, dense } = fitColumns(tallies.length, width - AXIS_WIDTH, {
    least: narrowest,
    most: 130,
    overhang: widthOf(labels),
  });
  const footHeight = dense ? FOOT_HEIGHT / 2 + 2 : FOOT_HEIGHT;
  const unit = Math.min(42, (height - CAPTION_HEIGHT - footHeight - 4) / tallest);
  const { blocks, tones, caption } = cardinalityColumns(
    props,
    !dense && unit >= LEAST_BLOCK_HEIGHT,
  );
  const wholeWidth = Math.max(width, AXIS_WIDTH + pitch * tallies.length);
  const left = (wholeWidth - pitch * tallies.length + AXIS_WIDTH) / 2;
  const blockWidth = dense ? pitch * 0.75 : pitch - Math.min(28, Math.max(18, pitch / 4));
  const floor = CAPTION_HEIGHT + 4 + tallest * unit;
  const x = (column: number): number => left + (column + 0.5) * pitch;
  const y = (amount: number): number => floor - amount * unit;

  /** Names in 12px if they fit, else the places in the list. */
  const nameOf = (position: number): string =>
    0.85 * widthOf(names) + 4 <= blockWidth ? names[position] : `#${position + 1}`;

  function drawAxes(pen: Pen): void {
    const every = roundStep(16 / unit);
    const ticks = Array.from({ length: Math.floor(tallest / every) + 1 }, (_, i) => i * every);
    const rule = { x1: left, x2: left + pitch * tallies.length, y1: y, y2: y };
    pen.draw('rules', 'line', ticks, Number, rule, { class: 'guide' });
    pen.draw(
      'ticks',
      'text',
      ticks,
      Number,
      { x: left - 6, y },
      { class: 'caption end', text: String },
    );
    const labelled = dense
      ? thinned(tallies.length, (0.85 * widthOf(labels) + 6) / pitch, (at) => tones[at] !== null)
      : columns;
    pen.draw(
      'labels',
      'text',
      labelled,
      Number,
      { x, y: floor + 15 },
      {
        class: dense ? 'name small middle' : 'name middle',
        tone: (column) => tones[column],
        text: (column) => labels[column],
      },
    );
    pen.draw(
      'quotas',
      'text',
      dense ? [] : columns,
      Number,
      { x, y: floor + 33 },
      {
        class: 'caption middle',
        tone: (column) => {
          const isWatched = tallies[column].counts.some((count) => marks.isWatched(count));
          return tones[column] ?? (isWatched ? 'watched' : null);
        },
        text: (column) =>
          tallies[column].allowed.length > 0 ? `× ${quotas[column]}` : 'never right',
      },
    );
  }

  function drawBlocks(pen: Pen): void {
    const gap = dense ? 0 : Math.min(3.5, unit / 7);
    const hasProof = tones.some(Boolean);
    const emphasis = ({ tone }: Block): string => (tone === null && hasProof ? ' aside' : '');
    const key = (block: Block): string => block.key;
    const shape = {
      x: ({ column }: Block) => x(column) - blockWidth / 2,
      y: ({ to }: Block) => y(to) + gap,
      width: blockWidth,
      height: ({ from, to }: Block) => (to - from) * unit - 2 * gap,
      rx: dense ? 0 : Math.min(5, unit / 3),
    };
    pen.draw('blocks', 'rect', blocks, key, shape, {
      class: (block) => (block.isCertain ? 'certain' : 'possible') + emphasis(block),
      tone: ({ tone }) => tone,
    });
    const middle = { x: ({ column }: Block) => x(column), y: ({ from }: Block) => y(from + 0.5) };
    pen.draw('names', 'text', !dense && unit >= LEAST_NAMED_HEIGHT ? blocks : [], key, middle, {
      class: (block) =>
        `name middle small${block.isCertain ? ' on-certain' : ''}${emphasis(block)}`,
      text: ({ position }) => nameOf(position),
    });

    // Keyed by variable, so that a watch travels to the column of its new value.
    const watched = blocks.filter(({ watch }) => watch !== null);
    const nth = (block: Block): string =>
      `${block.position} ${watched.filter((b) => b.position === block.position && b.column < block.column).length}`;
    pen.draw('watches', 'rect', watched, nth, shape, {
      class: ({ watch }) => (watch === 'fired' ? 'watch fired' : 'watch'),
    });
  }

  /** A stack must end in its band, between the two bars: on the bar, when they coincide. */
  function drawQuotas(pen: Pen): void {
    const bands = tallies.flatMap(({ allowed }, column) =>
      allowed.map(([min, max], nth) => ({ key: `${column} ${nth}`, column, min, max })),
    );
    type Band = (typeof bands)[number];
    const bandWidth = dense ? pitch : blockWidth + 10;
    const from = ({ column }: Band): number => x(column) - bandWidth / 2;
    const area = {
      x: from,
      y: ({ max }: Band) => y(max),
      width: bandWidth,
      height: ({ min, max }: Band) => (max - min) * unit,
    };
    pen.draw('bands', 'rect', bands, ({ key }) => key, area, {
      class: 'quota-band',
      tone: ({ column }) => tones[column],
    });
    const bars = (band: Band): string =>
      [band.min, band.max].map((end) => `M${from(band)},${y(end)}h${area.width}`).join('');
    pen.draw(
      'bounds',
      'path',
      bands,
      ({ key }) => key,
      { d: bars },
      { class: 'quota', tone: ({ column }) => tones[column] },
    );
  }

  return (
    <Drawing
      label={`Each value's certain and possible count against its bounds: ${caption.text}`}
      width={wholeWidth}
      height={floor + footHeight}
      dense={dense}
      duration={duration}
      draw={(pen) => {
        drawAxes(pen);
        drawQuotas(pen);
        drawBlocks(pen);
        drawCaption(pen, caption, Math.min(wholeWidth, width));
      }}
    />
  );
}
