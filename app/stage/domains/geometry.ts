import type { CSSProperties } from 'react';
import type { Range } from '../../../solver-worker/api.ts';
import { rem } from '../../ui/scale.ts';
import { type Cells, hull, PADDING, type Plan, type Row } from './plan.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const GAP = 3;
const BAR = { y: 21, height: 13 };
/** A bar zooms in once the domain takes less than this share of it. */
const LEAST_SHARE = 1 / 100;

/** Boxes are measured from the top left of their row. */
export function cellBox({ width, perLine }: Cells, index: number, plan: Plan): Box {
  return {
    x: plan.left + (index % perLine) * width,
    y: Math.floor(index / perLine) * plan.line + GAP,
    width: width - GAP,
    height: plan.line - 2 * GAP,
  };
}

export function nameBox(row: Row, plan: Plan): Box {
  const height = row.cells === null ? row.height : plan.line;
  return { x: PADDING - 5, y: GAP, width: plan.left - PADDING, height: height - 2 * GAP };
}

/** The values that a bar spans, and their places. d3-scale would add a twentieth to the first screen. */
export interface BarScale {
  readonly window: Range;
  /** The width of one value. */
  readonly unit: number;
  /** Value v lies between `at(v)` and `at(v + 1)`. */
  at(value: number): number;
  valueAt(x: number): number;
}

export function barScale(
  declared: readonly Range[],
  domain: readonly Range[],
  plan: Plan,
): BarScale {
  let [from, to] = hull(declared);
  const [min, max] = hull(domain);
  const span = max - min + 1;
  if (span < (to - from) * LEAST_SHARE) {
    // Round ends keep the window still while the domain goes on shrinking inside it.
    const round = 100 ** Math.max(1, Math.ceil(Math.log10(span) / 2));
    from = Math.max(from, Math.floor(min / round) * round);
    to = Math.min(
      to,
      Math.ceil(max / round) * round + (min === max && min % round === 0 ? round : 0),
    );
  }
  const unit = plan.width / (to + 1 - from);
  return {
    window: [from, to],
    unit,
    at: (value) => plan.left + (Math.max(from, Math.min(value, to + 1)) - from) * unit,
    valueAt: (x) => Math.max(from, Math.min(from + Math.floor((x - plan.left) / unit), to)),
  };
}

export function barBox([min, max]: Range, scale: BarScale): Box {
  return { x: scale.at(min), width: Math.max(2, scale.at(max + 1) - scale.at(min) - 2), ...BAR };
}

export function place({ x, y, width, height }: Box): CSSProperties {
  return { left: rem(x), top: rem(y), width: rem(width), height: rem(height) };
}
