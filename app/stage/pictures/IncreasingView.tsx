import type { ReactNode } from 'react';
import { type IncreasingPicture, type Range, rangesSize } from '../../../solver-worker/api.ts';
import { joinShapes, layer } from './draw.ts';
import { Drawing, type Svg } from './Drawing.tsx';
import { type Link, orderLinks } from './increasing-links.ts';
import { CAPTION_HEIGHT, drawCaption, shortened, typical, widthOf } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import { valueNodes } from './value-nodes.ts';
import './increasing.css';

const FOOT_HEIGHT = 30;
const SIGN_WIDTH = 24;
const SIGNS = { '<': '<≮', '<=': '≤≰', '>': '>≯', '>=': '≥≱' } as const;
const PAIR_TONES = { holds: 'true', open: 'open', broken: 'false' } as const;

/** A stretch of one variable's column. */
interface Bar {
  readonly key: string;
  readonly position: number;
  readonly range: Range;
}

type Shapes = ReturnType<typeof joinShapes<Bar>>;

/** The ranges side by side over one axis of values, joined by the evidence about their order. */
export default function IncreasingView(props: PictureProps<IncreasingPicture>): ReactNode {
  const { picture, domains, say, marks, width, height, duration } = props;
  const { variables, comparison, pairs } = picture;
  const positions = [...variables.keys()];
  const initial = variables.map((x) => say.model.variables[x].domain);
  const current = variables.map((x) => domains[x]);
  const { links, caption, toneAt } = orderLinks(props);
  const watches = marks.watches.filter(({ variable }) => variables.includes(variable));
  const pinned = watches.filter(({ kind }) => kind === '=').map(({ value }) => value);
  const rows = valueNodes(initial, current, [...links.flatMap(({ values }) => values), ...pinned]);

  const names = variables.map((x) => shortened(say.name(x)));
  const labels = rows.map((range) => shortened(say.domain(typical(variables, say), [range])));
  const axisWidth = widthOf(labels) + 8;
  const narrowest = Math.max(40, widthOf(names) + SIGN_WIDTH - 4);
  const pitch = Math.max(narrowest, Math.min(110, (width - axisWidth) / variables.length));
  const wholeWidth = Math.max(width, axisWidth + pitch * variables.length);
  const left = (wholeWidth - pitch * variables.length + axisWidth) / 2;
  const room = height - CAPTION_HEIGHT - FOOT_HEIGHT;
  const rowHeight = Math.max(4, Math.min(44, room / Math.max(rows.length, 1)));
  const floor = CAPTION_HEIGHT + rows.length * rowHeight;
  const barWidth = Math.min(26, pitch - 18);

  const x = (position: number): number => left + (position + 0.5) * pitch;
  const rowOf = (value: number): number =>
    Math.max(
      0,
      rows.findLastIndex(([min]) => min <= value),
    );
  const y = (value: number): number => floor - (rowOf(value) + 0.5) * rowHeight;

  function drawBars(svg: Svg, name: string, bars: readonly Bar[], grow: number = 0): Shapes {
    const half = Math.max(2, Math.min(barWidth, rowHeight - 3) / 2) + grow;
    const shape = {
      x: ({ position }: Bar) => x(position) - barWidth / 2 - grow,
      y: ({ range }: Bar) => y(range[1]) - half,
      width: barWidth + 2 * grow,
      height: ({ range }: Bar) => y(range[0]) - y(range[1]) + 2 * half,
      rx: half,
    };
    return joinShapes(layer(svg, name), 'rect', bars, ({ key }) => key, shape, duration);
  }

  function drawRanges(svg: Svg): void {
    const bars = (ranges: readonly (readonly Range[])[]): Bar[] =>
      ranges.flatMap((domain, position) =>
        domain.map((range, nth) => ({ key: `${position} ${nth}`, position, range })),
      );
    drawBars(svg, 'tracks', bars(initial)).attr('class', 'track');
    drawBars(svg, 'ranges', bars(current))
      .attr('class', ({ position }) =>
        rangesSize(current[position]) === 1 ? 'certain' : 'possible',
      )
      .attr('data-tone', ({ position }) => toneAt(position));
  }

  function drawAxes(svg: Svg): void {
    const every = Math.ceil(15 / rowHeight);
    const ticks = rows.filter((_, row) => row % every === 0);
    const first = ([min]: Range): number => min;
    const level = ([min]: Range): number => y(min);
    const rule = { x1: left, x2: left + pitch * variables.length, y1: level, y2: level };
    joinShapes(layer(svg, 'rules'), 'line', ticks, first, rule, duration).attr('class', 'guide');
    joinShapes(layer(svg, 'labels'), 'text', ticks, first, { x: left - 6, y: level }, duration)
      .attr('class', 'caption end')
      .text((_, tick) => labels[tick * every]);

    const foot = floor + FOOT_HEIGHT / 2 + 2;
    joinShapes(layer(svg, 'names'), 'text', positions, Number, { x, y: foot }, duration)
      .attr('class', 'name middle')
      .attr('data-tone', toneAt)
      .text((position) => names[position]);
    const between = { x: (pair: number) => x(pair + 0.5), y: foot };
    joinShapes(layer(svg, 'signs'), 'text', [...pairs.keys()], Number, between, duration)
      .attr('class', (pair) => `sign middle ${pairs[pair]}`)
      .attr('data-tone', (pair) => PAIR_TONES[pairs[pair]])
      .text((pair) => SIGNS[comparison][pairs[pair] === 'broken' ? 1 : 0]);
  }

  function drawLinks(svg: Svg): void {
    const line = {
      x1: ({ pair }: Link) => x(pair),
      y1: ({ values }: Link) => y(values[0]),
      x2: ({ pair }: Link) => x(pair + 1),
      y2: ({ values }: Link) => y(values[1]),
    };
    joinShapes(layer(svg, 'links'), 'line', links, ({ key }) => key, line, duration)
      .attr('class', ({ isBreach }) => (isBreach ? 'edge strong breach' : 'edge strong'))
      .attr('data-tone', ({ tone }) => tone);
  }

  /** A watch rings the values that keep it quiet: it fires when the last of them goes. */
  function drawWatches(svg: Svg): void {
    const rings = positions.flatMap((position) => {
      const min = current[position][0][0];
      const max = current[position][current[position].length - 1][1];
      const own = watches.filter(({ variable }) => variable === variables[position]);
      return own.map(({ variable, kind, value }, nth) => {
        const spans: Record<string, Range | undefined> = {
          '=': [value, value],
          '<=': [Math.min(min, value), Math.min(max, value)],
          '>=': [Math.max(min, value), Math.max(max, value)],
        };
        const fired = marks.fired.some(
          (other) => other.variable === variable && other.kind === kind && other.value === value,
        );
        const twins = own.slice(0, nth).filter((other) => other.kind === kind).length;
        return {
          key: `${position} ${kind} ${twins}`,
          position,
          range: spans[kind] ?? [min, max],
          kind,
          fired,
        };
      });
    });
    for (const isPoint of [false, true]) {
      const bars = rings.filter(({ kind }) => (kind === '=') === isPoint);
      drawBars(
        svg,
        isPoint ? 'points' : 'spans',
        bars,
        isPoint ? -Math.min(5, rowHeight / 6) : 3,
      ).attr('class', (_, i) => `watch${bars[i].fired ? ' fired' : ''}`);
    }
  }

  return (
    <Drawing
      label={`Ranges side by side: ${caption.text}`}
      width={wholeWidth}
      height={floor + FOOT_HEIGHT}
      draw={(svg) => {
        drawAxes(svg);
        drawRanges(svg);
        drawLinks(svg);
        drawWatches(svg);
        drawCaption(svg, caption, Math.min(wholeWidth, width) / 2);
      }}
    />
  );
}
