import { scaleLinear } from 'd3-scale';
import type { NvaluePicture } from '../../../solver-worker/api.ts';
import type { Pen } from './pen.ts';
import { shortened } from './labels.ts';
import type { PictureProps } from './picture-props.ts';

export const GAUGE_HEIGHT = 50;
const BAR_HEIGHT = 12;
const SIGNS = { '>=': '≥', '<=': '≤', '=': '=' } as const;

/** A bar of the distinct values, solid as far as they are certain, with the limit marked on it. */
export function drawGauge(
  pen: Pen,
  width: number,
  top: number,
  { picture, domains, say }: PictureProps<NvaluePicture>,
): void {
  const { variables, limit, comparison, fewest, most } = picture;
  const length = Math.min(width - 24, 360);
  const left = (width - length) / 2;
  const x = scaleLinear([0, Math.max(variables.length, 1)], [left, left + length]).clamp(true);
  const y = top + 12;

  const bars = [
    { name: 'guide', end: variables.length },
    { name: 'possible', end: most },
    { name: 'certain', end: fewest },
  ];
  const bar = {
    x: left,
    y,
    width: ({ end }: { end: number }) => x(end) - left,
    height: BAR_HEIGHT,
    rx: 3,
  };
  pen.draw('gauge', 'rect', bars, ({ name }) => name, bar, { class: ({ name }) => name });

  const allowed = domains[limit];
  const ends = [allowed[0][0], allowed[allowed.length - 1][1]];
  const at = (end: number): number => x(ends[end]);
  const mark = { x1: at, x2: at, y1: y - 6, y2: y + BAR_HEIGHT + 6 };
  pen.draw('bounds', 'line', [0, 1], Number, mark, { class: 'limit firm' });

  const isConstant = say.model.variables[limit].origin === 'constant';
  const values = say.domain(limit, allowed);
  const wanted = isConstant ? values : `${shortened(say.name(limit))} (${values})`;
  const texts = [
    `${fewest === most ? most : `${fewest} to ${most}`} distinct`,
    `wanted ${SIGNS[comparison]} ${wanted}`,
  ];
  const place = { x: (i: number) => left + i * length, y: y + BAR_HEIGHT + 16 };
  pen.draw('figures', 'text', [0, 1], Number, place, {
    class: (i) => (i === 0 ? 'caption' : 'caption end'),
    text: (i) => texts[i],
  });
}
