import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Precedence, ScheduleShape } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';
import { CHARACTER } from '../board/board-layout.ts';
import { Drawing } from '../pictures/Drawing.tsx';
import { ticksOf } from '../pictures/extent-axis.ts';
import { LINE_HEIGHT, shortened } from '../pictures/labels.ts';
import type { Pen } from '../pictures/pen.ts';
import { useDuration } from '../use-duration.ts';
import {
  type Band,
  HEADING,
  hull,
  layOutGantt,
  loadsOf,
  PROFILE,
  type Times,
  timesOf,
} from './gantt-layout.ts';
import { type ShapeProps, useScene } from './scene.ts';
import { Targets } from './Targets.tsx';

const HEAD = 18;
const AXIS = 18;
const FOOT = 38;
const RIGHT = 10;
const LABEL_CHARACTER = 6.6;
/** An axis this short never zooms in. */
const ALWAYS_STEADY = 40;

function spanOf(times: readonly Times[]): [number, number] {
  const from = Math.min(...times.map(({ earliestStart }) => earliestStart));
  return [from, Math.max(from + 1, ...times.map(({ latestEnd }) => latestEnd))];
}

/** All tasks on one time line, by resource, with their precedences and the objective's bounds. */
export function GanttChart({ shape, say, room }: ShapeProps<ScheduleShape>): ReactNode {
  const scene = useScene(say);
  const duration = useDuration();
  const { domains, running, tone, isSolution } = scene;
  const { tasks, resources, precedences, makespan } = shape;
  const { variables, objective } = say.model;
  const times = tasks.map((task) => timesOf(task, domains));
  const all = [...tasks.keys()];
  const { bands, lanes, bottom } = layOutGantt(
    shape,
    HEAD,
    room.height - HEAD - AXIS - FOOT,
    isSolution ? times : null,
  );
  const names = tasks.map(({ start }) =>
    variables[start].origin === 'constant' ? 'fixed' : shortened(say.name(start)),
  );
  const hasNames = !isSolution && lanes[0].height >= LINE_HEIGHT - 2;
  const left = hasNames ? Math.max(...names.map(({ length }) => length)) * CHARACTER + 8 : RIGHT;

  // The axis stays as at step 0, unless far less is left of it.
  const declared = variables.map(({ domain }) => domain);
  const [atFirst, now] = [spanOf(tasks.map((task) => timesOf(task, declared))), spanOf(times)];
  const isSteady = atFirst[1] - atFirst[0] <= Math.max(ALWAYS_STEADY, 2 * (now[1] - now[0]));
  const [from, to] = isSteady && !isSolution ? atFirst : now;
  const x = scaleLinear([from, to], [left, room.width - RIGHT]).clamp(true);

  const bounds = objective === null ? null : hull(domains[objective]);
  const aim =
    objective === null || bounds === null
      ? ''
      : bounds[0] === bounds[1]
        ? `${shortened(say.name(objective))} = ${bounds[0]}`
        : `${say.value(objective, bounds[0])} ≤ ${shortened(say.name(objective))} ≤ ${say.value(objective, bounds[1])}`;

  function drawBands(pen: Pen): void {
    const key = ({ resource }: Band): number => resource?.constraint ?? -1;
    const isRunning = ({ resource }: Band): boolean => running.includes(resource?.constraint ?? -1);
    const toneOf = (band: Band): string | null => (isRunning(band) ? tone : null);
    const y = ({ top }: Band): number => top;
    const box = { x: 0, y, width: room.width, height: ({ height }: Band) => height - 2, rx: 5 };
    pen.draw('bands', 'rect', bands, key, box, { tone: toneOf });
    const ticks = ticksOf(x, 36);
    const at = ({ value }: { value: number }): number => x(value);
    const tickKey = ({ value }: { value: number }): number => value;
    const guide = { x1: at, x2: at, y1: HEAD, y2: bottom };
    pen.draw('guides', 'line', ticks, tickKey, guide, { class: 'guide' });
    const tick = { x: at, y: bottom + AXIS / 2 };
    pen.draw('ticks', 'text', ticks, tickKey, tick, {
      class: 'caption middle',
      text: ({ label }) => label,
    });
    const heading = ({ resource }: Band): string => {
      if (resource === null) return 'tasks';
      const { name, limit } = resource;
      return limit === null ? name : `${name}, up to ${say.domain(limit, domains[limit])}`;
    };
    const place = { x: 5, y: ({ top }: Band) => top + HEADING / 2 };
    pen.draw('headings', 'text', bands, key, place, { text: heading, tone: toneOf });

    const profiles = bands.flatMap(({ resource, hasProfile, top, height }) => {
      if (resource === null || !hasProfile) return [];
      const limit = resource.limit === null ? 1 : hull(domains[resource.limit])[1];
      const loads = loadsOf(resource, times, domains);
      const unit = (PROFILE - 4) / Math.max(1, limit, ...loads.map(({ load }) => load));
      const floor = top + height - 4;
      const columns = loads.map(
        (part) => `M${x(part.from)} ${floor}v${-part.load * unit}H${x(part.to)}V${floor}z`,
      );
      return [{ key: resource.constraint, d: columns.join(''), ceiling: floor - limit * unit }];
    });
    type Profile = (typeof profiles)[number];
    const ceiling = (profile: Profile): number => profile.ceiling;
    // A path whose number of columns changes cannot glide.
    pen.draw('loads', 'path', profiles, ({ key, d }) => key + d, { d: ({ d }) => d });
    const limitLine = { x1: left, x2: x(to), y1: ceiling, y2: ceiling };
    pen.draw('limits', 'line', profiles, ({ key }) => key, limitLine, { class: 'limit' });
  }

  function drawTasks(pen: Pen): void {
    const bar = (start: keyof Times, end: keyof Times): Record<string, (t: number) => number> => ({
      x: (t) => x(times[t][start]),
      y: (t) => lanes[t].top + lanes[t].height * 0.12,
      width: (t) => Math.max(1, x(times[t][end]) - x(times[t][start])),
      height: (t) => lanes[t].height * 0.76,
      rx: () => 2,
    });
    const isSubject = (t: number): boolean => tasks[t].start === scene.subject;
    pen.draw('windows', 'rect', all, Number, bar('earliestStart', 'latestEnd'), {
      classIf: { subject: isSubject },
      target: (t) => t,
    });
    pen.draw('earliest', 'rect', all, Number, bar('earliestStart', 'earliestEnd'));
    const certain = all.filter((t) => times[t].latestStart < times[t].earliestEnd);
    pen.draw('certain', 'rect', certain, Number, bar('latestStart', 'earliestEnd'));
    const middle = (t: number): number => lanes[t].top + lanes[t].height / 2;
    const cuts = all.filter(isSubject).flatMap((t) => scene.lost.map((range) => ({ t, range })));
    pen.draw('lost', 'rect', cuts, ({ t, range }) => `${t} ${range.join()}`, {
      x: ({ range }) => x(range[0]),
      y: ({ t }) => middle(t) - 2,
      width: ({ range }) => x(range[1] + 1) - x(range[0]),
      height: 4,
    });

    const isRunning = ({ constraint }: Precedence): boolean => running.includes(constraint);
    const arrow = ({ before, after }: Precedence): string => {
      const [x1, x2] = [x(times[before].earliestEnd), x(times[after].earliestStart)];
      const [y1, y2] = [middle(before), middle(after)];
      return `M${x1} ${y1}C${x1 + 14} ${y1} ${x2 - 20} ${y2} ${x2} ${y2}m-5 -3l5 3l-5 3`;
    };
    pen.draw(
      'precedences',
      'path',
      precedences,
      ({ constraint, before, after }) => `${constraint} ${before} ${after}`,
      { d: arrow },
      { class: 'edge', classIf: { strong: isRunning }, tone: (p) => (isRunning(p) ? tone : null) },
    );

    const text = (t: number): string => names[t];
    const beside = { x: left - 5, y: middle };
    pen.draw('names', 'text', hasNames ? all : [], Number, beside, {
      class: 'name small end',
      tone: (t) => (scene.lit.has(tasks[t].start) ? tone : null),
      text,
    });
    const extent = (t: number): number => x(times[t].earliestEnd) - x(times[t].earliestStart);
    // A short task goes by its indices alone.
    const label = (t: number): string =>
      [names[t], names[t].replace(/^.*\[|\]$/g, '')].find(
        ({ length }) => length * LABEL_CHARACTER <= extent(t),
      ) ?? '';
    const named = all.filter((t) => isSolution && lanes[t].height > LINE_HEIGHT);
    const within = { x: (t: number) => x(times[t].earliestStart) + extent(t) / 2, y: middle };
    pen.draw('labels', 'text', named, Number, within, {
      class: 'name middle on-certain',
      text: label,
    });
  }

  function draw(pen: Pen): void {
    drawBands(pen);
    drawTasks(pen);
    const ends = makespan === null || bounds === null ? [] : bounds;
    const shown = [...ends.keys()].filter((end) => ends[end] >= from && ends[end] <= to);
    const at = (end: number): number => x(ends[end]);
    const aimTone = objective !== null && scene.subject === objective ? tone : null;
    const line = { x1: at, x2: at, y1: HEAD - 2, y2: bottom };
    pen.draw('bounds', 'line', shown, Number, line, { class: 'limit', tone: aimTone });
    const half = (aim.length * CHARACTER) / 2;
    const centre = ends.length === 0 ? room.width : (at(0) + at(1)) / 2;
    const place = { x: Math.max(half, Math.min(centre, room.width - half)), y: HEAD / 2 - 2 };
    pen.draw('aim', 'text', [aim], () => 0, place, {
      class: 'name small middle',
      tone: aimTone,
      text: aim,
    });
  }

  const summary = `${count(tasks.length, 'task')} on ${count(resources.length, 'resource')}`;
  const downwards = bands.flatMap((band) => band.tasks);
  const targets = tasks.map(({ start }, t) => ({
    variable: start,
    row: downwards.indexOf(t),
    column: 0,
  }));
  return (
    <div className="shape gantt">
      <Targets label="Tasks" targets={targets} say={say}>
        <Drawing
          label={aim ? `${summary}, ${aim}` : summary}
          width={room.width}
          height={bottom + AXIS}
          duration={duration}
          draw={draw}
          foot={FOOT}
        />
      </Targets>
      <p>
        {scene.isAnswer && 'The answer'}
        {isSolution && !scene.isAnswer && 'A solution'}
        {!isSolution && 'Each task is outlined at its earliest. Pale: may run. Solid: must run'}
        {precedences.length > 0 && '. Arrows are precedences'}
      </p>
    </div>
  );
}
