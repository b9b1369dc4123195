import type { Pictures, Range } from '../../../solver-worker/api.ts';
import { roundStep, shortened } from './labels.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';

export const SCALE_HEIGHT = 116;
const BAND = 16;
const AMPLE_CELL = 52;
const SIGNS = { '=': '=', '!=': '≠', '<': '<', '<=': '≤', '>': '>', '>=': '≥' } as const;

interface Reach {
  readonly sure: number;
  readonly possible: number;
  readonly tone: string | null;
}

/** The counts from 0 up: above them those within reach, below them those that are wanted. */
export function drawScale(
  pen: Pen,
  top: number,
  { sure, possible, tone }: Reach,
  { picture, domains, say, marks, width }: PictureProps<Pictures['count']>,
): void {
  const { variables, comparison, limit, wanted } = picture;
  const cells = variables.length + 1;
  const cell = Math.min(AMPLE_CELL, (width - 24) / cells);
  const x = (count: number): number => width / 2 + (count + 0.5 - cells / 2) * cell;
  const axis = top + SCALE_HEIGHT / 2 + 6;
  const [above, below] = [axis - 13 - BAND, axis + 13];
  const band = (y: number): Record<string, number | ((range: Range) => number)> => ({
    x: ([from]) => x(from) - Math.max(cell, 3) / 2,
    y,
    width: ([from, to]) => (to - from) * cell + Math.max(cell, 3),
    height: BAND,
    rx: 4,
  });

  const whole: Range[] = [[0, variables.length]];
  pen.draw('upper-track', 'rect', whole, () => 0, band(above), { class: 'guide' });
  pen.draw('lower-track', 'rect', whole, () => 0, band(below), { class: 'guide' });
  const reach: Range[] = [[sure, possible]];
  pen.draw('reach', 'rect', reach, () => 0, band(above), {
    class: sure === possible ? 'certain' : 'possible',
    tone,
  });
  pen.draw('wanted', 'rect', wanted, (range) => wanted.indexOf(range), band(below), {
    class: 'wanted-counts',
  });

  const step = roundStep((8 * String(cells).length + 10) / cell);
  const ticks = Array.from({ length: Math.ceil(cells / step) }, (_, i) => i * step);
  const onAxis = { x, y: axis };
  pen.draw('counts', 'text', ticks, Number, onAxis, { class: 'name small middle', text: String });

  // Each open check keeps one count in reserve.
  const tallies = marks.evidence.flatMap((it) => (it.kind === 'count-example' ? it.tally : []));
  const witnesses = [...new Set(tallies)];
  const ring = { cx: x, cy: above + BAND / 2, r: 4.5 };
  pen.draw('witnesses', 'circle', witnesses, (tally) => witnesses.indexOf(tally), ring, {
    class: 'watch',
  });

  const values = say.domain(limit, domains[limit]);
  const isConstant = say.model.variables[limit].origin === 'constant';
  const against = isConstant ? values : `${shortened(say.name(limit))} (${values})`;
  const texts = [
    sure === possible ? `the count is ${sure}` : `the count can be ${sure} to ${possible}`,
    `wanted: count ${SIGNS[comparison]} ${against}`,
  ];
  const place = { x: width / 2, y: (i: number) => (i === 0 ? above - 11 : below + BAND + 12) };
  pen.draw('figures', 'text', [0, 1], Number, place, {
    class: 'caption middle',
    tone: (i) => (i === 0 ? tone : null),
    text: (i) => texts[i],
  });
}
