import type { Literal, Stretch, TaskPicture } from '../../../solver-worker/api.ts';
import type { Highlight } from './cumulative-highlights.ts';
import type { Pen } from './pen.ts';
import type { Scale } from './extent-axis.ts';
import type { Marks } from './marks.ts';

export interface TaskChart {
  readonly tasks: readonly TaskPicture[];
  /** Null when the rows are too thin for text. */
  readonly names: readonly string[] | null;
  readonly showsHeights: boolean;
  readonly time: Scale;
  readonly top: number;
  readonly pitch: number;
  readonly marks: Marks;
  readonly highlight: Highlight | null;
}

interface Bar {
  readonly key: string;
  readonly task: number;
  readonly during: Stretch;
}

interface Ring {
  readonly key: string;
  readonly task: number;
  /** Null for a watch that is not on one start time. */
  readonly start: number | null;
  readonly hasFired: boolean;
}

/** Starts get a dot each when a time unit is this wide. */
const MIN_DOT_PITCH = 7;

function ringsOf(task: TaskPicture, index: number, marks: Marks): Ring[] {
  const isOnStart = ({ variable, kind }: Literal): boolean =>
    variable === task.originVariable && kind !== 'unchanged' && kind !== 'unfixed';
  const rings: Ring[] = marks
    .watchesOn(task.originVariable)
    .filter(isOnStart)
    .map(({ variable, value }, i) => ({
      key: `${index} ${i}`,
      task: index,
      start: value,
      hasFired: marks.fired.some((fired) => fired.variable === variable && fired.value === value),
    }));
  const isOther = (literal: Literal): boolean =>
    task.variables.includes(literal.variable) && !isOnStart(literal);
  if (task.variables.some((x) => marks.watchesOn(x).some(isOther))) {
    rings.push({ key: `${index}`, task: index, start: null, hasFired: marks.fired.some(isOther) });
  }
  return rings;
}

/** A row for each task: where it may run, where it must, its starts and its watches. */
export function drawTasks(pen: Pen, chart: TaskChart): void {
  const { tasks, names, time, top, pitch, marks, highlight } = chart;
  const [left, right] = time.range();
  const unit = time(1) - time(0);
  const middle = (task: number): number => top + (task + 0.5) * pitch;
  const thickness = Math.max(2, Math.min(22, pitch - (names === null ? 1 : 5)));
  const toneOf = (task: number): string | null =>
    highlight?.tasks.includes(task) && highlight.tone !== 'watched' ? highlight.tone : null;
  const isAside = (task: number): boolean =>
    highlight !== null && highlight.tone !== 'watched' && !highlight.tasks.includes(task);

  function drawBars(name: string, bars: readonly Bar[], inset: number): void {
    const shape = {
      x: ({ during }: Bar) => time(during[0]),
      width: ({ during }: Bar) => Math.max(time(during[1]) - time(during[0]), 2),
      y: ({ task }: Bar) => middle(task) - thickness / 2 + inset,
      height: thickness - 2 * inset,
      rx: names === null ? 0 : Math.min(4, thickness / 3),
    };
    pen.draw(`${name}-bars`, 'rect', bars, ({ key }) => key, shape, {
      class: name,
      tone: ({ task }) => toneOf(task),
      classIf: { aside: ({ task }) => isAside(task) },
    });
  }

  const barsOf = (stretches: (task: TaskPicture, index: number) => readonly Stretch[]): Bar[] =>
    tasks.flatMap((task, index) =>
      stretches(task, index).map((during, i) => ({ key: `${index} ${i}`, task: index, during })),
    );
  const schedule = marks.find('schedule')?.times;
  drawBars(
    'possible',
    barsOf(({ may }) => may),
    0,
  );
  drawBars(
    'certain',
    barsOf(({ must }) => (must === null ? [] : [must])),
    0,
  );
  drawBars(
    'placed',
    barsOf(({ size }, i) => (schedule ? [[schedule[i], schedule[i] + Math.max(size[0], 0)]] : [])),
    0,
  );

  const startX = (start: number): number => time(start) + unit / 2;
  const showsStarts = unit >= MIN_DOT_PITCH && names !== null;
  const starts = barsOf(({ origins }) =>
    (showsStarts ? origins : []).flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i): Stretch => [first + i, first + i + 1]),
    ),
  );
  const dot = {
    cx: ({ during }: Bar) => startX(during[0]),
    cy: ({ task }: Bar) => middle(task),
    r: 2,
  };
  const isOnSolid = ({ task, during: [start] }: Bar): boolean => {
    const { must } = tasks[task];
    return must !== null && must[0] <= start && start < must[1];
  };
  pen.draw('starts', 'circle', starts, (bar) => `${bar.task} ${bar.during[0]}`, dot, {
    class: (bar) => (isOnSolid(bar) ? 'on-certain' : 'certain'),
    tone: ({ task }) => toneOf(task),
    classIf: { aside: ({ task }) => isAside(task) },
  });

  const rings = tasks.flatMap((task, index) => ringsOf(task, index, marks));
  const ring = {
    cx: ({ start }: Ring) =>
      start === null ? right + 9 : Math.max(left, Math.min(startX(start), right)),
    cy: ({ task }: Ring) => middle(task),
    r: Math.max(1.5, Math.min(5.5, pitch / 2 - 2)),
  };
  pen.draw('rings', 'circle', rings, ({ key }) => key, ring, {
    class: 'watch task-watch',
    classIf: { fired: ({ hasFired }) => hasFired },
  });

  const rows = names === null ? [] : [...tasks.keys()];
  pen.draw(
    'names',
    'text',
    rows,
    Number,
    { x: left - 7, y: middle },
    {
      class: 'name end',
      tone: (task) => (highlight?.tasks.includes(task) ? highlight.tone : null),
      text: (task) => names?.[task] ?? '',
    },
  );
  const heightRows = chart.showsHeights ? rows : [];
  pen.draw(
    'heights',
    'text',
    heightRows,
    Number,
    { x: right + 18, y: middle },
    { class: 'caption', text: (task) => `↕${[...new Set(tasks[task].height)].join('..')}` },
  );
}
