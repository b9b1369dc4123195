import type { ScaleLinear } from 'd3-scale';
import type { Extent, Stretch } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';

export type Scale = ScaleLinear<number, number>;

/** An axis this short never zooms in. */
const ALWAYS_STEADY = 100;

function hull(stretches: readonly Stretch[]): Stretch {
  const from = stretches.reduce((least, [start]) => Math.min(least, start), Infinity);
  const to = stretches.reduce((most, [, end]) => Math.max(most, end), -Infinity);
  return stretches.length === 0 ? [0, 1] : [from, Math.max(to, from + 1)];
}

/** What the extents could cover at step 0, so that the axis stays put, unless far less is left. */
export function spanOf(extents: readonly Extent[], { model }: Wording): Stretch {
  const now = hull(extents.flatMap(({ may }) => may));
  const atFirst = hull(
    extents.map(({ originVariable, sizeVariable }): Stretch => {
      const origins = model.variables[originVariable].domain;
      const sizes = model.variables[sizeVariable].domain;
      const longest = Math.max(sizes[sizes.length - 1][1], 0);
      return [origins[0][0], origins[origins.length - 1][1] + longest];
    }),
  );
  const length = atFirst[1] - atFirst[0];
  return length <= ALWAYS_STEADY || length <= 4 * (now[1] - now[0]) ? atFirst : now;
}

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** Whole numbers, about `gap` pixels apart at least. */
export function ticksOf(scale: Scale, gap: number): Tick[] {
  const [from, to] = scale.domain();
  const pixels = Math.abs(scale(to) - scale(from));
  const isLarge = Math.max(Math.abs(from), Math.abs(to)) >= 100_000;
  const wanted = Math.max(1, Math.min(to - from, Math.floor(pixels / gap)));
  const format = scale.tickFormat(wanted, isLarge ? '~s' : 'd');
  return scale
    .ticks(wanted)
    .filter(Number.isInteger)
    .map((value) => ({ value, label: format(value) }));
}
