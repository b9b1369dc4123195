import { scaleLinear } from 'd3-scale';
import type { CumulativePicture, LoadStep } from '../../../solver-worker/api.ts';
import type { Pen } from './pen.ts';
import { type Scale, ticksOf } from './extent-axis.ts';

export interface LoadChart {
  readonly picture: CumulativePicture;
  readonly time: Scale;
  readonly top: number;
  readonly bottom: number;
  /** Colours the load that a proof is about. */
  readonly greatestTone: string | null;
}

/** A time unit this wide gets a column of its own, which then rises and falls in place. */
const MIN_COLUMN_WIDTH = 5;

function columnsOf(steps: readonly LoadStep[], time: Scale): readonly LoadStep[] {
  const [from, to] = time.domain();
  if (time(1) - time(0) < MIN_COLUMN_WIDTH) return steps;
  return Array.from({ length: to - from }, (_, i) => {
    const t = from + i;
    const load = steps.find(({ during }) => during[0] <= t && t < during[1])?.load ?? 0;
    return { during: [t, t + 1], load };
  });
}

/** The least and the greatest load over time, against the limit. */
export function drawLoad(pen: Pen, chart: LoadChart): void {
  const { picture, time, top, bottom } = chart;
  const { least, greatest, limit } = picture;
  const peak = greatest.reduce((most, { load }) => Math.max(most, load), 0);
  const total = picture.tasks.reduce((sum, { height }) => sum + Math.max(height[1], 0), 0);
  const roof = Math.min(limit[1], total + 1);
  // All the tasks at once are a steady scale, unless that would flatten the limit.
  const ceiling = Math.max(1, roof, total <= 3 * roof ? total : peak);
  const level = scaleLinear([0, ceiling], [bottom, top]).clamp(true);
  const [left, right] = time.range();
  const gap = time(1) - time(0) < 2 * MIN_COLUMN_WIDTH ? 0 : 1;
  const key = ({ during }: LoadStep): number => during[0];
  const column = {
    x: ({ during }: LoadStep) => time(during[0]) + gap / 2,
    width: ({ during }: LoadStep) => Math.max(time(during[1]) - time(during[0]) - gap, 0),
    y: ({ load }: LoadStep) => level(load),
    height: ({ load }: LoadStep) => bottom - level(load),
  };

  pen.draw('greatest', 'rect', columnsOf(greatest, time), key, column, {
    class: 'load-greatest',
    tone: chart.greatestTone,
  });
  pen.draw('least', 'rect', columnsOf(least, time), key, column, {
    class: 'load-least certain',
    tone: ({ load }) => (load > limit[1] ? 'false' : chart.greatestTone),
  });

  const limits = [...new Set(limit)];
  const line = { x1: left, x2: right, y1: level, y2: level };
  const end = (value: number): number => limit.indexOf(value);
  pen.draw('limits', 'line', limits, end, line, { class: 'limit' });
  const isClear = (value: number): boolean =>
    limits.every((shown) => Math.abs(level(value) - level(shown)) >= 13);
  const ticks = ticksOf(level, 24).filter(({ value }) => isClear(value));
  const tickPlace = { x: left - 7, y: ({ value }: (typeof ticks)[0]) => level(value) };
  pen.draw('levels', 'text', ticks, ({ value }) => value, tickPlace, {
    class: 'caption end',
    text: ({ label }) => label,
  });
  const middle = (level(limit[0]) + level(limit[1])) / 2;
  pen.draw(
    'limit-name',
    'text',
    [0],
    Number,
    { x: left - 7, y: middle },
    {
      class: 'limit-name end',
      text: `limit ${limits.length === 1 ? limit[0] : limit[1] > total + 1 ? `≥${limit[0]}` : limits.join('..')}`,
    },
  );
}
