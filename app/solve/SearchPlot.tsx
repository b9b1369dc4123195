import { scaleLinear } from 'd3-scale';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from 'react';
import type { SearchPoint } from '../../solver-worker/api.ts';
import { useRoom, useScale } from '../ui/scale.ts';
import { openInStepper } from './actions.ts';
import { isSolution, pointsOf, type Results, seekOf } from './results.ts';
import { describePoint, duration } from './words.ts';

const HEIGHT = 116;
const TOP = 8;
const BOTTOM = 20;
const RIGHT = 8;
const DIGIT_WIDTH = 7;
/** A solution so near the pointer is what it means. */
const REACH = 9;
/** With more solutions than this, their dots would only blot the line. */
const MAX_DOTS = 100;
/** In milliseconds. Without an objective, a shorter search has no course worth drawing. */
const SHORTEST = 200;

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

type Measure = 'Objective' | 'Solutions' | 'Nodes';

function valueOf(point: SearchPoint, measure: Measure): number | null {
  if (measure === 'Objective') return point.objective;
  return measure === 'Solutions' ? point.solutions : point.node;
}

/** The objective over time or, without one, the count that tells most. */
export function SearchPlot({ results }: { readonly results: Results }): ReactNode {
  const { now } = results;
  if (now === null || (now.objective === null && now.time < SHORTEST)) return null;
  const measure = now.objective !== null ? 'Objective' : now.solutions > 1 ? 'Solutions' : 'Nodes';
  return <Plot points={pointsOf(results)} measure={measure} canOpen={!results.isOutdated} />;
}

interface PlotProps {
  readonly points: readonly SearchPoint[];
  readonly measure: Measure;
  readonly canOpen: boolean;
}

function Plot({ points, measure, canOpen }: PlotProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useRoom(frame);
  const scale = useScale();
  const [cursor, setCursor] = useState<SearchPoint | null>(null);

  const valued = points.filter((point) => valueOf(point, measure) !== null);
  const values = valued.map((point) => valueOf(point, measure) as number);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = least === most ? 1 : 0;
  const y = scaleLinear([least - margin, most + margin], [HEIGHT - BOTTOM, TOP]).nice(3);
  const yTicks = y.ticks(3).filter(Number.isInteger);
  const label = (value: number): string =>
    measure === 'Objective' ? String(value) : COMPACT.format(value);
  const left = 10 + DIGIT_WIDTH * Math.max(1, ...yTicks.map((tick) => label(tick).length));
  const end = Math.max(1, (points.at(-1) as SearchPoint).time);
  const x = scaleLinear([0, end], [left, Math.max(left, width - RIGHT)]);
  const xTicks = x
    .ticks(Math.max(2, width / 110))
    .filter((tick) => Number.isInteger(tick) && x(tick) < width - 20);
  const yOf = (point: SearchPoint): number => y(valueOf(point, measure) ?? y.domain()[0]);

  const solutions = points.filter(isSolution);
  const dots = solutions.length <= MAX_DOTS ? solutions : solutions.slice(-1);
  const line = valued
    .map((point, i) => {
      const [px, py] = [x(point.time).toFixed(1), yOf(point).toFixed(1)];
      return i === 0 ? `M${px} ${py}` : measure === 'Objective' ? `H${px}V${py}` : `L${px} ${py}`;
    })
    .join('');

  const pointAt = ({ currentTarget, clientX, clientY }: MouseEvent): SearchPoint => {
    const box = currentTarget.getBoundingClientRect();
    const [px, py] = [(clientX - box.left) / scale, (clientY - box.top) / scale];
    const distance = (point: SearchPoint): number =>
      Math.hypot(x(point.time) - px, yOf(point) - py);
    const near = dots.filter((dot) => distance(dot) <= REACH);
    return near.length > 0
      ? nearest(near, distance)
      : nearest(points, ({ time }) => Math.abs(x(time) - px));
  };
  const open = (point: SearchPoint): void => {
    setCursor(point);
    openInStepper(seekOf(point));
  };
  const onKeyDown = (press: KeyboardEvent): void => {
    const from = cursor ?? points[0];
    const opens = press.key === 'Enter' || press.key === ' ';
    const to = opens ? from : pointAfterKey(press.key, from, points);
    if (to === null || press.ctrlKey || press.metaKey || press.altKey) return;
    press.preventDefault();
    if (opens) open(to);
    else setCursor(to);
  };

  return (
    <figure className="search-plot">
      <figcaption>
        {cursor !== null ? (
          <strong>{describePoint(cursor)}</strong>
        ) : (
          <>
            <strong>{measure} over time</strong>
            {canOpen && <span>Pick a point to step from</span>}
          </>
        )}
      </figcaption>
      <div
        ref={frame}
        role="slider"
        tabIndex={0}
        aria-label={`${measure} over time`}
        aria-description="Left and right go from point to point, up and down from solution to solution. Enter opens the point in the stepper."
        aria-disabled={!canOpen}
        aria-valuemin={1}
        aria-valuemax={points.at(-1)?.node}
        aria-valuenow={(cursor ?? points[0]).node}
        aria-valuetext={describePoint(cursor ?? points[0])}
        onPointerMove={(move) => setCursor(pointAt(move))}
        onPointerLeave={() => setCursor(null)}
        onClick={(click) => open(pointAt(click))}
        onFocus={() => setCursor(cursor ?? solutions.at(-1) ?? points[0])}
        onBlur={() => setCursor(null)}
        onKeyDown={onKeyDown}
      >
        <svg viewBox={`0 0 ${Math.max(width, 1)} ${HEIGHT}`} aria-hidden>
          {yTicks.map((tick) => (
            <g key={tick} transform={`translate(${left} ${y(tick)})`}>
              <line x2={x(end) - left} />
              <text x={-8} dy="0.35em" textAnchor="end">
                {label(tick)}
              </text>
            </g>
          ))}
          {xTicks.map((tick) => (
            <text key={tick} x={x(tick)} y={HEIGHT - 3} textAnchor="middle">
              {tick === 0 ? 0 : end < 1000 ? duration(tick) : `${tick / 1000} s`}
            </text>
          ))}
          <path d={line} />
          {dots.map((dot) => (
            <circle key={dot.solutions} cx={x(dot.time)} cy={yOf(dot)} r={3} />
          ))}
          {cursor !== null && (
            <g className="search-plot-cursor" transform={`translate(${x(cursor.time)})`}>
              <line y1={TOP} y2={HEIGHT - BOTTOM} />
              {valueOf(cursor, measure) !== null && <circle cy={yOf(cursor)} r={4.5} />}
            </g>
          )}
        </svg>
      </div>
    </figure>
  );
}

function nearest(
  points: readonly SearchPoint[],
  distance: (point: SearchPoint) => number,
): SearchPoint {
  return points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
}

/** Null if the key means nothing here. `from` need not be among the points any more. */
function pointAfterKey(
  key: string,
  from: SearchPoint,
  points: readonly SearchPoint[],
): SearchPoint | null {
  const order = (point: SearchPoint): number =>
    point.node - from.node || point.solutions - from.solutions;
  const earlier = points.filter((point) => order(point) < 0);
  const later = points.filter((point) => order(point) > 0);
  const targets: Record<string, SearchPoint | undefined> = {
    ArrowLeft: earlier.at(-1),
    ArrowRight: later[0],
    ArrowDown: earlier.findLast(isSolution),
    ArrowUp: later.find(isSolution),
    PageDown: earlier.at(-Math.ceil(points.length / 10)) ?? points[0],
    PageUp: later.at(Math.ceil(points.length / 10) - 1) ?? points.at(-1),
    Home: points[0],
    End: points.at(-1),
  };
  return key in targets ? (targets[key] ?? from) : null;
}
