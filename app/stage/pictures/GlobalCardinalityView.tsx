import type { ReactNode } from 'react';
import type { GlobalCardinalityPicture } from '../../../solver-worker/api.ts';
import { type Block, cardinalityColumns } from './cardinality-columns.ts';
import { joinShapes, layer } from './draw.ts';
import { Drawing, type Svg } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, typical, widthOf } from './labels.ts';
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
  const unit = Math.min(42, (height - CAPTION_HEIGHT - FOOT_HEIGHT - 4) / tallest);
  const { blocks, tones, caption } = cardinalityColumns(props, unit >= LEAST_BLOCK_HEIGHT);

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
  const pitch = Math.max(narrowest, Math.min(130, (width - AXIS_WIDTH) / tallies.length));
  const wholeWidth = Math.max(width, AXIS_WIDTH + pitch * tallies.length);
  const left = (wholeWidth - pitch * tallies.length + AXIS_WIDTH) / 2;
  const blockWidth = pitch - Math.min(28, Math.max(18, pitch / 4));
  const floor = CAPTION_HEIGHT + 4 + tallest * unit;
  const x = (column: number): number => left + (column + 0.5) * pitch;
  const y = (amount: number): number => floor - amount * unit;

  /** Names in 12px if they fit, else the places in the list. */
  const nameOf = (position: number): string =>
    0.85 * widthOf(names) + 4 <= blockWidth ? names[position] : `#${position + 1}`;

  function drawAxes(svg: Svg): void {
    const every = Math.ceil(16 / unit);
    const ticks = Array.from({ length: Math.floor(tallest / every) + 1 }, (_, i) => i * every);
    const rule = { x1: left, x2: left + pitch * tallies.length, y1: y, y2: y };
    joinShapes(layer(svg, 'rules'), 'line', ticks, Number, rule, duration).attr('class', 'guide');
    joinShapes(layer(svg, 'ticks'), 'text', ticks, Number, { x: left - 6, y }, duration)
      .attr('class', 'caption end')
      .text(String);
    joinShapes(layer(svg, 'labels'), 'text', columns, Number, { x, y: floor + 15 }, duration)
      .attr('class', 'name middle')
      .attr('data-tone', (column) => tones[column])
      .text((column) => labels[column]);
    joinShapes(layer(svg, 'quotas'), 'text', columns, Number, { x, y: floor + 33 }, duration)
      .attr('class', 'caption middle')
      .attr('data-tone', (column) => {
        const isWatched = tallies[column].counts.some((count) => marks.isWatched(count));
        return tones[column] ?? (isWatched ? 'watched' : null);
      })
      .text((column) =>
        tallies[column].allowed.length > 0 ? `× ${quotas[column]}` : 'never right',
      );
  }

  function drawBlocks(svg: Svg): void {
    const gap = Math.min(3.5, unit / 7);
    const emphasis = ({ tone }: Block): string =>
      tone === null && tones.some(Boolean) ? ' aside' : '';
    const key = (block: Block): string => block.key;
    const shape = {
      x: ({ column }: Block) => x(column) - blockWidth / 2,
      y: ({ to }: Block) => y(to) + gap,
      width: blockWidth,
      height: ({ from, to }: Block) => (to - from) * unit - 2 * gap,
      rx: Math.min(5, unit / 3),
    };
    joinShapes(layer(svg, 'blocks'), 'rect', blocks, key, shape, duration)
      .attr('class', (block) => (block.isCertain ? 'certain' : 'possible') + emphasis(block))
      .attr('data-tone', ({ tone }) => tone);
    const middle = { x: ({ column }: Block) => x(column), y: ({ from }: Block) => y(from + 0.5) };
    joinShapes(
      layer(svg, 'names'),
      'text',
      unit >= LEAST_NAMED_HEIGHT ? blocks : [],
      key,
      middle,
      duration,
    )
      .attr(
        'class',
        (block) => `name middle small${block.isCertain ? ' on-certain' : ''}${emphasis(block)}`,
      )
      .text(({ position }) => nameOf(position));

    // Keyed by variable, so that a watch travels to the column of its new value.
    const watched = blocks.filter(({ watch }) => watch !== null);
    const nth = (block: Block): string =>
      `${block.position} ${watched.filter((b) => b.position === block.position && b.column < block.column).length}`;
    joinShapes(layer(svg, 'watches'), 'rect', watched, nth, shape, duration).attr(
      'class',
      ({ watch }) => (watch === 'fired' ? 'watch fired' : 'watch'),
    );
  }

  /** A stack must end in its band, between the two bars: on the bar, when they coincide. */
  function drawQuotas(svg: Svg): void {
    const bands = tallies.flatMap(({ allowed }, column) =>
      allowed.map(([min, max], nth) => ({ key: `${column} ${nth}`, column, min, max })),
    );
    type Band = (typeof bands)[number];
    const from = ({ column }: Band): number => x(column) - blockWidth / 2 - 5;
    const area = {
      x: from,
      y: ({ max }: Band) => y(max),
      width: blockWidth + 10,
      height: ({ min, max }: Band) => (max - min) * unit,
    };
    joinShapes(layer(svg, 'bands'), 'rect', bands, ({ key }) => key, area, duration)
      .attr('class', 'quota-band')
      .attr('data-tone', ({ column }) => tones[column]);
    const bars = (band: Band): string =>
      [band.min, band.max].map((end) => `M${from(band)},${y(end)}h${area.width}`).join('');
    joinShapes(layer(svg, 'bounds'), 'path', bands, ({ key }) => key, { d: bars }, duration)
      .attr('class', 'quota')
      .attr('data-tone', ({ column }) => tones[column]);
  }

  return (
    <Drawing
      label={`Each value's certain and possible count against its bounds: ${caption.text}`}
      width={wholeWidth}
      height={floor + FOOT_HEIGHT}
      draw={(svg) => {
        drawAxes(svg);
        drawQuotas(svg);
        drawBlocks(svg);
        drawCaption(svg, caption, Math.min(wholeWidth, width) / 2);
      }}
    />
  );
}
