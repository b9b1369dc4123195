import type { ReactNode } from 'react';
import { type Pictures, type Range, rangesSize } from '../../../solver-worker/api.ts';
import { fitColumns } from './columns.ts';
import { Drawing } from './Drawing.tsx';
import type { Look, Pen } from './pen.ts';
import { type Link, orderLinks } from './increasing-links.ts';
import {
  CAPTION_HEIGHT,
  drawCaption,
  LINE_HEIGHT,
  shortened,
  thinned,
  typical,
  widthOf,
} from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import { nodeAt, valueNodes } from './value-nodes.ts';
import './increasing.css';

const FOOT_HEIGHT = 30;
const SIGN_WIDTH = 24;
const MAX_SINGLE_VALUES = 64;
const SIGNS = { '<': '<≮', '<=': '≤≰', '>': '>≯', '>=': '≥≱' } as const;
const PAIR_TONES = { holds: 'true', open: 'open', broken: 'false' } as const;

/** A stretch of one variable's column. */
interface Bar {
  readonly key: string;
  readonly position: number;
  readonly range: Range;
}

/** The ranges side by side over one axis of values, joined by the evidence about their order. */
export default function IncreasingView(props: PictureProps<Pictures['increasing']>): ReactNode {
  const { picture, domains, say, marks, width, height, duration } = props;
  const { variables, comparison, pairs } = picture;
  const positions = [...variables.keys()];
  const initial = variables.map((x) => say.model.variables[x].domain);
  const current = variables.map((x) => domains[x]);
  const { links, caption, toneAt } = orderLinks(props);
  const watches = variables.flatMap((x) => marks.watchesOn(x));
  const pinned = watches.filter(({ kind }) => kind === '=').map(({ value }) => value);
  const rows = valueNodes(
    initial,
    current,
    [...links.flatMap(({ values }) => values), ...pinned],
    MAX_SINGLE_VALUES,
  );

  const names = variables.map((x) => shortened(say.name(x)));
  const named = typical(variables, say);
  const labels = rows.map((range) => shortened(say.domain(named, [range])));
  const axisWidth = widthOf(labels) + 8;
  const narrowest = Math.max(40, widthOf(names) + SIGN_WIDTH - 4);
  const { pitch, dense } = fitColumns(variables.length, width - axisWidth, {
    least: narrowest,
    most: 110,
    overhang: widthOf(names) / 2,
  });
  const wholeWidth = Math.max(width, axisWidth + pitch * variables.length);
  const left = dense ? axisWidth : (wholeWidth - pitch * variables.length + axisWidth) / 2;
  const room = height - CAPTION_HEIGHT - FOOT_HEIGHT;
  const rowHeight = Math.max(4, Math.min(44, room / Math.max(rows.length, 1)));
  const floor = CAPTION_HEIGHT + rows.length * rowHeight;
  const barWidth = dense ? pitch * 0.75 : Math.min(26, pitch - 18);

  const x = (position: number): number => left + (position + 0.5) * pitch;
  const y = (value: number): number => floor - (nodeAt(rows, value) + 0.5) * rowHeight;

  function drawBars<B extends Bar>(
    pen: Pen,
    name: string,
    bars: readonly B[],
    look: Look<B>,
    grow: number = 0,
  ): void {
    const half = Math.max(2, Math.min(barWidth, rowHeight - 3) / 2) + grow;
    const shape = {
      x: ({ position }: Bar) => x(position) - barWidth / 2 - grow,
      y: ({ range }: Bar) => y(range[1]) - half,
      width: barWidth + 2 * grow,
      height: ({ range }: Bar) => y(range[0]) - y(range[1]) + 2 * half,
      rx: dense ? 0 : half,
    };
    pen.draw(name, 'rect', bars, ({ key }) => key, shape, look);
  }

  function drawRanges(pen: Pen): void {
    const bars = (ranges: readonly (readonly Range[])[]): Bar[] =>
      ranges.flatMap((domain, position) =>
        domain.map((range, nth) => ({ key: `${position} ${nth}`, position, range })),
      );
    drawBars(pen, 'tracks', bars(initial), { class: 'track' });
    drawBars(pen, 'ranges', bars(current), {
      class: ({ position }) => (rangesSize(current[position]) === 1 ? 'certain' : 'possible'),
      tone: ({ position }) => toneAt(position),
    });
  }

  function drawAxes(pen: Pen): void {
    const ticks = thinned(rows.length, (LINE_HEIGHT + 2) / rowHeight);
    const first = (row: number): number => rows[row][0];
    const level = (row: number): number => y(first(row));
    const rule = { x1: left, x2: left + pitch * variables.length, y1: level, y2: level };
    pen.draw('rules', 'line', ticks, first, rule, { class: 'guide' });
    pen.draw(
      'labels',
      'text',
      ticks,
      first,
      { x: left - 6, y: level },
      { class: 'caption end', text: (row) => labels[row] },
    );

    const written = dense
      ? thinned(variables.length, (0.85 * widthOf(names) + 6) / pitch, (at) => toneAt(at) !== null)
      : positions;
    const foot = floor + FOOT_HEIGHT / 2 + 2;
    pen.draw(
      'names',
      'text',
      written,
      Number,
      { x, y: foot },
      {
        class: dense ? 'name small middle' : 'name middle',
        tone: toneAt,
        text: (position) => names[position],
      },
    );
    const between = { x: (pair: number) => x(pair + 0.5), y: foot };
    pen.draw('signs', 'text', dense ? [] : [...pairs.keys()], Number, between, {
      class: (pair) => `sign middle ${pairs[pair]}`,
      tone: (pair) => PAIR_TONES[pairs[pair]],
      text: (pair) => SIGNS[comparison][pairs[pair] === 'broken' ? 1 : 0],
    });
  }

  function drawLinks(pen: Pen): void {
    const line = {
      x1: ({ pair }: Link) => x(pair),
      y1: ({ values }: Link) => y(values[0]),
      x2: ({ pair }: Link) => x(pair + 1),
      y2: ({ values }: Link) => y(values[1]),
    };
    pen.draw('links', 'line', links, ({ key }) => key, line, {
      class: ({ isBreach }) => (isBreach ? 'edge strong breach' : 'edge strong'),
      tone: ({ tone }) => tone,
    });
  }

  /** A watch rings the values that keep it quiet: it fires when the last of them goes. */
  function drawWatches(pen: Pen): void {
    const rings = positions.flatMap((position) => {
      const min = current[position][0][0];
      const max = current[position][current[position].length - 1][1];
      const own = marks.watchesOn(variables[position]);
      return own.map((literal, nth) => {
        const { kind, value } = literal;
        const spans: Record<string, Range | undefined> = {
          '=': [value, value],
          '<=': [Math.min(min, value), Math.min(max, value)],
          '>=': [Math.max(min, value), Math.max(max, value)],
        };
        const twins = own.slice(0, nth).filter((other) => other.kind === kind).length;
        return {
          key: `${position} ${kind} ${twins}`,
          position,
          range: spans[kind] ?? [min, max],
          kind,
          fired: marks.isFired(literal),
        };
      });
    });
    for (const isPoint of [false, true]) {
      const bars = rings.filter(({ kind }) => (kind === '=') === isPoint);
      const look: Look<(typeof bars)[number]> = {
        class: 'watch',
        classIf: { fired: ({ fired }) => fired },
      };
      const grow = dense ? 0 : isPoint ? -Math.min(5, rowHeight / 6) : 3;
      drawBars(pen, isPoint ? 'points' : 'spans', bars, look, grow);
    }
  }

  return (
    <Drawing
      label={`Ranges side by side: ${caption.text}`}
      width={wholeWidth}
      height={floor + FOOT_HEIGHT}
      dense={dense}
      duration={duration}
      draw={(pen) => {
        drawAxes(pen);
        drawRanges(pen);
        drawLinks(pen);
        drawWatches(pen);
        drawCaption(pen, caption, Math.min(wholeWidth, width));
      }}
    />
  );
}
