import type { ReactNode } from 'react';
import type { Pictures } from '../../../solver-worker/api.ts';
import { type Block, highlightOf, type PicturedBin, stackOf } from './bin-stacks.ts';
import { Drawing } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, thinned, typical, widthOf } from './labels.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import './bin-packing.css';

const HEAD = CAPTION_HEIGHT + 16;
const FOOT = 38;
const WIDEST_PITCH = 132;
const LEAST_LABELLED_HEIGHT = 13;
/** The stacks are cut off this far above the highest limit. */
const HEADROOM = 1.6;

/** A column for each bin: the items that are in it, under those that may yet be, against its limit. */
export default function BinPackingView(props: PictureProps<Pictures['bin-packing']>): ReactNode {
  const { picture, say, marks, width, height, duration } = props;
  const { items, weights, bins, isPartial } = picture;
  const columns = [...bins.keys()];
  const stacks = columns.map((column) => stackOf(picture, column, marks));
  const { caption, binTone, blockTone } = highlightOf(picture, marks);

  // The scale rests on the declared limits, so that it stays as it is from step to step.
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const declaredLimit = ({ load, allowed }: PicturedBin): number =>
    load === null ? allowed[1] : (say.model.variables[load].domain.at(-1)?.[1] ?? 0);
  const limit = Math.min(total, Math.max(0, ...bins.map(declaredLimit)));
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 1);
  const highest = Math.max(heaviest, Math.min(total, HEADROOM * limit));
  const drawnHeight = Math.max(190, Math.min(height, 400));
  const floor = drawnHeight - FOOT;
  const y = (load: number): number =>
    floor - (Math.max(0, Math.min(load, highest)) / highest) * (floor - HEAD);

  const pitch = Math.min(WIDEST_PITCH, (width - 8) / Math.max(1, bins.length));
  const isDense = pitch < 26;
  const binWidth = pitch * 0.8;
  const inset = isDense ? 0.5 : 4;
  const centre = (column: number): number => width / 2 + (column + 0.5 - bins.length / 2) * pitch;
  const left = (column: number): number => centre(column) - binWidth / 2;
  const right = (column: number): number => centre(column) + binWidth / 2;
  const toneAt = (column: number): string | null => binTone(bins[column]);
  const fitting = (...texts: string[]): string =>
    texts.find((text) => 0.86 * widthOf([text]) <= binWidth - 2 * inset) ?? '';

  function drawBins(pen: Pen): void {
    const top = (column: number): number => y(bins[column].allowed[1]);
    const d = (column: number): string =>
      `M${left(column)} ${top(column)}V${floor + 2}H${right(column)}V${top(column)}`;
    pen.draw('bins', 'path', columns, Number, { d }, { class: 'bin', tone: toneAt });
  }

  function drawLimits(pen: Pen): void {
    const limits = columns.flatMap((column) => {
      const { load, allowed } = bins[column];
      const ends = load === null || allowed[0] === allowed[1] ? [1] : [0, 1];
      return ends.filter((end) => allowed[end] <= highest).map((end) => ({ column, end }));
    });
    type Limit = (typeof limits)[number];
    const at = ({ column, end }: Limit): number => y(bins[column].allowed[end]);
    const line = {
      x1: ({ column }: Limit) => left(column) - pitch / 16,
      x2: ({ column }: Limit) => right(column) + pitch / 16,
      y1: at,
      y2: at,
    };
    pen.draw('limits', 'line', limits, ({ column, end }) => `${column} ${end}`, line, {
      class: ({ column, end }) => {
        const { load } = bins[column];
        const isWatched = load !== null && marks.isWatched(load);
        return `limit${end === 0 ? ' least' : ''}${isWatched ? ' watched' : ''}`;
      },
    });
  }

  function drawBlocks(pen: Pen): void {
    const blocks = stacks.flat().filter(({ from }) => y(from) - HEAD > 3);
    const key = ({ column, item }: Block): string => `${column} ${item}`;
    const tallness = ({ from, to }: Block): number => y(from) - y(to);
    const gap = (block: Block): number => Math.min(isDense ? 0.5 : 1.5, tallness(block) / 5);
    const box = {
      x: ({ column }: Block) => left(column) + inset,
      y: (block: Block) => y(block.to) + gap(block),
      width: binWidth - 2 * inset,
      height: (block: Block) => tallness(block) - 2 * gap(block),
      rx: isDense ? 0 : 3,
    };
    pen.draw(
      'blocks',
      'rect',
      blocks.filter(({ hasFired }) => !hasFired),
      key,
      box,
      {
        class: ({ isSure }) => (isSure ? 'certain' : 'possible candidate'),
        tone: blockTone,
      },
    );
    pen.draw(
      'watches',
      'rect',
      blocks.filter(({ isWatched }) => isWatched),
      key,
      box,
      {
        class: 'watch',
        classIf: { fired: ({ hasFired }) => hasFired },
      },
    );
    drawLimits(pen);
    const labelled = isDense
      ? []
      : blocks.filter((block) => tallness(block) >= LEAST_LABELLED_HEIGHT);
    const inside = {
      x: ({ column }: Block) => centre(column),
      y: ({ from, to }: Block) => (y(from) + y(to)) / 2,
    };
    pen.draw('items', 'text', labelled, key, inside, {
      class: ({ isSure }) => `name small middle ${isSure ? 'on-certain' : 'on-candidate'}`,
      tone: blockTone,
      text: ({ item }) => {
        const isConstant = say.model.variables[items[item]].origin === 'constant';
        const name = isConstant ? '' : `${shortened(say.name(items[item]))}: `;
        return fitting(`${name}${weights[item]}`, String(weights[item]));
      },
    });
  }

  const sureLoad = ({ sure }: PicturedBin): number =>
    sure.reduce((sum, item) => sum + weights[item], 0);

  function drawLabels(pen: Pen): void {
    const cutOff = (column: number): number =>
      stacks[column].filter(({ from }) => y(from) - HEAD <= 3).length;
    const crowded = isDense ? [] : columns.filter((column) => cutOff(column) > 0);
    pen.draw(
      'more',
      'text',
      crowded,
      Number,
      { x: centre, y: HEAD - 8 },
      {
        class: 'caption middle',
        text: (column) => fitting(`+${cutOff(column)} more`, `+${cutOff(column)}`),
      },
    );
    const named = typical(items, say);
    const names = bins.map(({ value }) =>
      shortened(named === undefined ? `${value}` : say.value(named, value)),
    );
    const shown = thinned(
      bins.length,
      Math.ceil((widthOf(names) + 4) / pitch),
      (column) => toneAt(column) !== null,
    );
    pen.draw(
      'names',
      'text',
      shown,
      Number,
      { x: centre, y: floor + 14 },
      {
        class: 'name middle',
        tone: toneAt,
        text: (column) => names[column],
      },
    );
    pen.draw(
      'loads',
      'text',
      isDense ? [] : columns,
      Number,
      { x: centre, y: floor + 30 },
      {
        class: 'caption middle',
        tone: toneAt,
        text: (column) => {
          const { load, allowed } = bins[column];
          const held = sureLoad(bins[column]);
          const wanted = load === null ? allowed[1] : say.domain(load, [allowed]);
          return fitting(`${held} of ${wanted}`, `${held}/${wanted}`, `${held}`);
        },
      },
    );
  }

  const text = isPartial ? `some of the bins · ${caption.text}` : caption.text;
  const packed = bins.reduce((sum, bin) => sum + sureLoad(bin), 0);
  return (
    <Drawing
      label={`Bins that hold ${packed} of a total weight of ${total}: ${text}`}
      width={width}
      height={drawnHeight}
      dense={isDense}
      duration={duration}
      draw={(pen) => {
        drawBins(pen);
        drawBlocks(pen);
        drawLabels(pen);
        drawCaption(pen, { text, tone: caption.tone }, width);
      }}
    />
  );
}
