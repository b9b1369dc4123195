import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { CumulativePicture, Stretch } from '../../../solver-worker/api.ts';
import { currentHighlight } from './cumulative-highlights.ts';
import { drawLoad } from './cumulative-load.ts';
import { drawTasks } from './cumulative-tasks.ts';
import { Drawing } from './Drawing.tsx';
import type { Pen } from './pen.ts';
import { spanOf, type Tick, ticksOf } from './extent-axis.ts';
import { CAPTION_HEIGHT, drawCaption, shortened, widthOf } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import './scheduling.css';

const TOP = CAPTION_HEIGHT + 6;
const AXIS_HEIGHT = 22;
const FOOT = 2;
const MIN_NAMED_PITCH = 18;
/** More tasks than this get thin rows without names, and no more than `MAX_ROWS` get any. */
const MAX_NAMED = 24;
const MAX_ROWS = 200;

/** Above, the least and the greatest load against the limit; below, a row for each task. */
export default function CumulativeView({
  picture,
  say,
  marks,
  width,
  height,
  duration,
}: PictureProps<CumulativePicture>): ReactNode {
  const tasks = picture.tasks.slice(0, MAX_ROWS);
  const highlight = currentHighlight(marks, picture.tasks);
  const caption = highlight?.caption ?? 'pale: may run · solid: must run';
  const showsHeights = picture.limitVariable !== null;
  const names =
    tasks.length > MAX_NAMED
      ? null
      : tasks.map(({ originVariable: x }, i) =>
          say.model.variables[x].origin === 'constant' ? `task ${i + 1}` : shortened(say.name(x)),
        );

  const heightsWidth = Math.max(
    0,
    ...tasks.map(({ height }) => [...new Set(height)].join('..').length),
  );
  const left = Math.max(64, widthOf(names ?? []) + 10);
  const right = Math.max(
    left + 120,
    width - 18 - (showsHeights && names ? 12 + 7 * heightsWidth : 0),
  );
  const time = scaleLinear(spanOf(picture.tasks, say), [left, right]);
  const room = height - TOP - AXIS_HEIGHT - FOOT;
  const pitch = Math.max(names ? MIN_NAMED_PITCH : 4, Math.min(32, (0.58 * room) / tasks.length));
  const loadBottom = TOP + Math.max(56, Math.min(150, room - pitch * tasks.length));
  const tasksTop = loadBottom + AXIS_HEIGHT;
  const bottom = tasksTop + pitch * tasks.length;

  function drawAxis(pen: Pen): void {
    const ticks = ticksOf(time, 30);
    const unit = time(1) - time(0);
    const key = ({ value }: Tick): number => value;
    const x = ({ value }: Tick): number => time(value);
    const guide = { x1: x, x2: x, y1: tasksTop - 2, y2: bottom };
    pen.draw('guides', 'line', ticks, key, guide, { class: 'guide' });
    const base = { x1: left, x2: right, y1: loadBottom, y2: loadBottom };
    pen.draw('base', 'line', [0], Number, base, { class: 'edge' });
    // A time is a whole unit, so its number stands in the middle of it.
    const place = { x: (tick: Tick) => x(tick) + unit / 2, y: loadBottom + AXIS_HEIGHT / 2 };
    const numbered = ticks.filter(({ value }) => value < time.domain()[1]);
    pen.draw('times', 'text', numbered, key, place, {
      class: 'caption middle',
      text: ({ label }) => label,
    });
  }

  function drawBand(pen: Pen): void {
    const within = time.copy().clamp(true);
    const band = {
      x: ([from]: Stretch) => within(from),
      width: ([from, to]: Stretch) => Math.max(within(to) - within(from), 2),
      y: TOP - 5,
      height: bottom - TOP + 6,
      rx: 3,
    };
    const bands = highlight?.during ? [highlight.during] : [];
    pen.draw('band', 'rect', bands, () => 0, band, {
      class: 'evidence-band',
      tone: highlight?.tone ?? null,
    });
  }

  function draw(pen: Pen): void {
    drawBand(pen);
    drawAxis(pen);
    const greatestTone = highlight?.tone === 'true' ? 'true' : null;
    drawLoad(pen, {
      picture,
      time,
      top: TOP,
      bottom: loadBottom,
      greatestTone,
    });
    drawTasks(pen, {
      tasks,
      names,
      showsHeights,
      time,
      top: tasksTop,
      pitch,
      marks,
      highlight,
    });
    drawCaption(pen, { text: caption, tone: highlight?.tone ?? null }, width);
  }

  return (
    <Drawing
      label={`Tasks and their load over time: ${caption}`}
      width={Math.max(width, right + 18)}
      height={bottom + FOOT}
      dense={names === null}
      duration={duration}
      draw={draw}
    />
  );
}
