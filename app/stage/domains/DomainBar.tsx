import type { ReactNode } from 'react';
import { intersectRanges, type Range, rangesSize, valuesOf } from '../../../solver-worker/api.ts';
import type { Listing } from '../../common/aliases.ts';
import { count } from '../../narration/wording.ts';
import { rectPath } from '../pictures/shapes.ts';
import { CURSOR_ID } from './cursor.ts';
import { barBox, type BarScale, barScale, place } from './geometry.ts';
import { type Plan, type Row } from './plan.ts';

export interface DomainRowProps {
  readonly row: Row;
  readonly index: number;
  readonly plan: Plan;
  readonly say: Listing;
  readonly domain: readonly Range[];
  /** What this very step removed. */
  readonly lost: readonly Range[] | undefined;
  readonly unsupported: readonly Range[] | undefined;
  readonly emphasis: 'subject' | 'emptied' | 'evidence' | undefined;
  /** The watched values and those with a breakpoint, each joined by spaces so as to compare equal. */
  readonly watched: string;
  readonly breaks: string;
  readonly cursor: number | undefined;
}

/** A value with this much of a bar to itself is drawn apart from its neighbours. */
const LEAST_SEGMENT = 7;
const TRACK_HEIGHT = 3;

/** Holes too narrow to see are closed, which bounds the number of pieces by the bar's width. */
function visiblePieces(all: readonly Range[], scale: BarScale, segmented: boolean): Range[] {
  const ranges = intersectRanges(all, [scale.window]);
  if (segmented && scale.unit >= LEAST_SEGMENT)
    return valuesOf(ranges).map((value) => [value, value]);
  const pieces: [number, number][] = [];
  for (const [min, max] of ranges) {
    const last = pieces.at(-1);
    if (last !== undefined && scale.at(min) - scale.at(last[0]) < 2) last[1] = max;
    else pieces.push([min, max]);
  }
  return pieces;
}

/** A domain too wide for cells. However many holes it has, each of its parts is one path. */
export function DomainBar(props: DomainRowProps): ReactNode {
  const { row, plan, say, domain, lost, unsupported, cursor } = props;
  const declared = say.model.variables[row.variable].domain;
  const scale = barScale(declared, domain, plan);
  const size = rangesSize(domain);
  const text = say.domain(row.variable, domain);

  function draw(part: string, ranges: readonly Range[] | undefined): ReactNode {
    if (ranges === undefined) return null;
    const pieces = visiblePieces(ranges, scale, part === 'kept').map((range) => {
      const { x, y, width, height } = barBox(range, scale);
      const thickness = part === 'declared' ? TRACK_HEIGHT : height;
      const length = part === 'kept' && size === 1 ? Math.max(4, width) : width;
      return rectPath(x - plan.left, y + (height - thickness) / 2, length, thickness, 2);
    });
    return <path className={`bar-${part}`} d={pieces.join('')} />;
  }

  return (
    <div
      className="domain-bar"
      role="gridcell"
      id={cursor !== undefined && cursor >= 0 ? CURSOR_ID : undefined}
      aria-label={`${say.name(row.variable)} in ${text}`}
      data-column={0}
      data-fixed={size === 1}
      style={place({ x: plan.left, y: 0, width: plan.width, height: row.height })}
    >
      <svg viewBox={`0 0 ${plan.width} ${row.height}`} aria-hidden>
        {draw('declared', declared)}
        {draw('lost', lost)}
        {draw('kept', domain)}
        {draw('unsupported', unsupported)}
      </svg>
      <div className="bar-text">
        <code>{text}</code>
        {size > 1 && size < 1e9 && text.length * 8 + 110 < plan.width && (
          <span>{count(size, 'value')}</span>
        )}
      </div>
    </div>
  );
}
