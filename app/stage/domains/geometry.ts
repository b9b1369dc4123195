import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { CSSProperties } from 'react';
import type { Range } from '../../../solver-worker/api.ts';
import { rem } from '../scale.ts';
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

/** Value v lies between `scale(v)` and `scale(v + 1)`. */
export type BarScale = ScaleLinear<number, number>;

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
    const unit = 100 ** Math.max(1, Math.ceil(Math.log10(span) / 2));
    from = Math.max(from, Math.floor(min / unit) * unit);
    to = Math.min(to, Math.ceil(max / unit) * unit + (min === max && min % unit === 0 ? unit : 0));
  }
  return scaleLinear([from, to + 1], [plan.left, plan.left + plan.width]).clamp(true);
}

export function barBox([min, max]: Range, scale: BarScale): Box {
  return { x: scale(min), width: Math.max(2, scale(max + 1) - scale(min) - 2), ...BAR };
}

export function place({ x, y, width, height }: Box): CSSProperties {
  return { left: rem(x), top: rem(y), width: rem(width), height: rem(height) };
}
