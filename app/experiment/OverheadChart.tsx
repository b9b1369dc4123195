import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import {
  type Measurement,
  PAPER_OVERHEADS,
  type Problem,
  type Variant,
  VARIANTS,
} from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { rem } from '../ui/scale.ts';

export const VARIANT_NAMES: Readonly<Record<Variant, string>> = {
  none: 'No reification',
  minimal: 'Minimal',
  disentailment: '+ disentailment',
  full: '+ entailment (full)',
  watched: '+ watched literals',
};

/** `+13%`, `−1%` */
export function percent(fraction: number): string {
  const whole = Math.round(100 * fraction);
  return `${whole < 0 ? '−' : '+'}${Math.abs(whole)}%`;
}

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

  const summary = rows.map(({ variant, ours }) => {
    const here = ours ? `, ours ${percent(ours.overhead)} with ${count(ours.checks, 'check')}` : '';
    return `${VARIANT_NAMES[variant]}: paper ${percent(PAPER_OVERHEADS[problem][variant])}${here}`;
  });
  const height = TOP + rows.length * ROW;
  return (
    <svg
      className="overhead-chart"
      role="img"
      aria-label={`Extra time on ${problem}. ${summary.join('. ')}`}
      viewBox={`0 0 ${WIDTH} ${height}`}
      style={{ width: rem(WIDTH), height: rem(height) }}
    >
      <g className="overhead-headings">
        <text x={LEFT} y={8}>
          extra time
        </text>
        <text x={WIDTH} y={8} textAnchor="end">
          our checks
        </text>
      </g>
      {rows.map(({ variant, y, ours }) => (
        <g key={variant}>
          <text y={y}>{VARIANT_NAMES[variant]}</text>
          <text x={WIDTH} y={y} textAnchor="end">
            {ours ? count(ours.checks) : '–'}
          </text>
        </g>
      ))}
      {bars.map(({ source, y, overhead }) => (
        <g key={y} className={`overhead-bar ${source}`} transform={`translate(${LEFT} ${y})`}>
          <rect width={length(overhead)} height={BAR} rx={2} />
          <text x={5} y={BAR / 2} transform={`translate(${length(overhead)})`}>
            {percent(overhead)}
          </text>
        </g>
      ))}
    </svg>
  );
}
