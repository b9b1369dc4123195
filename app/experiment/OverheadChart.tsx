import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import {
  type Measurement,
  PAPER_OVERHEADS,
  type Problem,
  VARIANTS,
} from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { Drawing } from '../stage/pictures/Drawing.tsx';
import type { Pen } from '../stage/pictures/pen.ts';
import { useMedia } from '../ui/use-media.ts';
import { percent, VARIANT_NAMES } from './variant-names.ts';

const WIDTH = 420;
const LEFT = 130;
const CHECKS_LEFT = 350;
const TOP = 22;
const ROW = 42;
const BAR = 14;

interface Bar {
  readonly source: 'ours' | 'paper';
  readonly y: number;
  readonly overhead: number;
}

interface OverheadChartProps {
  readonly problem: Problem;
  readonly measurements: readonly Measurement[];
}

/** For each variant, our extra time above the paper's, and how many checks ours ran. */
export function OverheadChart({ problem, measurements }: OverheadChartProps): ReactNode {
  const duration = useMedia('(prefers-reduced-motion: reduce)') ? 0 : 400;
  const rows = VARIANTS.slice(1).map((variant, row) => ({
    variant,
    y: TOP + (row + 0.5) * ROW,
    ours: measurements.find((measurement) => measurement.variant === variant),
  }));
  const bars = rows.flatMap(({ variant, y, ours }): Bar[] => [
    ...(ours ? [{ source: 'ours' as const, y: y - BAR - 1, overhead: ours.overhead }] : []),
    { source: 'paper', y: y + 1, overhead: PAPER_OVERHEADS[problem][variant] },
  ]);
  const length = scaleLinear()
    .domain([0, Math.max(0.5, ...bars.map(({ overhead }) => overhead))])
    .range([2, CHECKS_LEFT - LEFT - 48])
    .clamp(true);

  function draw(pen: Pen): void {
    const key = ({ y }: { y: number }): number => y;
    const middle = ({ y }: { y: number }): number => y;
    const bar = { x: LEFT, y: middle, width: (b: Bar) => length(b.overhead), height: BAR, rx: 2 };
    pen.draw('bars', 'rect', bars, key, bar, {
      class: ({ source }) => (source === 'ours' ? 'certain' : 'possible'),
      tone: ({ source }) => (source === 'ours' ? 'accent' : 'open'),
    });
    const figure = { x: (b: Bar) => LEFT + length(b.overhead) + 5, y: (b: Bar) => b.y + BAR / 2 };
    pen.draw('figures', 'text', bars, key, figure, {
      class: ({ source }) => `caption ${source}`,
      tone: ({ source }) => (source === 'ours' ? 'accent' : 'open'),
      text: ({ overhead }) => percent(overhead),
    });
    pen.draw(
      'variants',
      'text',
      rows,
      key,
      { x: 0, y: middle },
      { text: ({ variant }) => VARIANT_NAMES[variant] },
    );
    pen.draw(
      'checks',
      'text',
      rows,
      key,
      { x: WIDTH, y: middle },
      { class: 'end', text: ({ ours }) => (ours ? count(ours.checks) : '–') },
    );
    const headings = [
      { x: LEFT, text: 'extra time', anchor: '' },
      { x: WIDTH, text: 'our checks', anchor: 'end' },
    ];
    pen.draw(
      'headings',
      'text',
      headings,
      (h) => h.x,
      { x: (h) => h.x, y: 8 },
      { class: ({ anchor }) => `caption ${anchor}`, text: ({ text }) => text },
    );
  }

  const summary = rows.map(({ variant, ours }) => {
    const here = ours ? `, ours ${percent(ours.overhead)} with ${count(ours.checks, 'check')}` : '';
    return `${VARIANT_NAMES[variant]}: paper ${percent(PAPER_OVERHEADS[problem][variant])}${here}`;
  });
  return (
    <Drawing
      label={`Extra time on ${problem}. ${summary.join('. ')}`}
      width={WIDTH}
      height={TOP + rows.length * ROW}
      duration={duration}
      draw={draw}
    />
  );
}
