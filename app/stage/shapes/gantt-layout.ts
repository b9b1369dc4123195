import type { Frame, Range, Resource, ScheduleShape, Task } from '../../../solver-worker/api.ts';

export const HEADING = 17;
export const PROFILE = 30;
const GAP = 4;
const LEAST_LANE = 7;
const AMPLE_LANE = 34;

type Domains = Frame['domains'];

export function hull(domain: readonly Range[]): Range {
  return [domain[0][0], domain[domain.length - 1][1]];
}

/** The times of a task in some domains. */
export interface Times {
  readonly earliestStart: number;
  readonly latestStart: number;
  readonly earliestEnd: number;
  readonly latestEnd: number;
}

export function timesOf({ start, duration }: Task, domains: Domains): Times {
  const [earliestStart, latestStart] = hull(domains[start]);
  const [shortest, longest] = hull(domains[duration]).map((length) => Math.max(length, 0));
  const [earliestEnd, latestEnd] = [earliestStart + shortest, latestStart + longest];
  return { earliestStart, latestStart, earliestEnd, latestEnd };
}

export interface Load {
  readonly from: number;
  readonly to: number;
  readonly load: number;
}

/** What the parts of tasks that are certain to run take of a resource. */
export function loadsOf({ uses }: Resource, times: readonly Times[], domains: Domains): Load[] {
  const parts = uses
    .map(({ task, height }) => ({
      from: times[task].latestStart,
      to: times[task].earliestEnd,
      load: height === null ? 1 : hull(domains[height])[0],
    }))
    .filter(({ from, to }) => from < to);
  const cuts = [...new Set(parts.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => {
    const running = parts.filter((part) => part.from < to && to <= part.to);
    return { from: cuts[i], to, load: running.reduce((sum, { load }) => sum + load, 0) };
  });
}

/** A stretch of the chart's height: the lanes of some tasks, the load of a resource, or both. */
export interface Band {
  /** Null for the band of all tasks, which there is if some use several resources. */
  readonly resource: Resource | null;
  readonly tasks: readonly number[];
  readonly hasProfile: boolean;
  readonly top: number;
  readonly height: number;
}

export interface Lane {
  readonly top: number;
  readonly height: number;
}

export interface GanttLayout {
  readonly bands: readonly Band[];
  /** By task. */
  readonly lanes: readonly Lane[];
  readonly bottom: number;
}

/** @param settled Given the times of a solution, tasks that do not overlap share a lane. */
export function layOutGantt(
  { tasks, resources }: ScheduleShape,
  top: number,
  room: number,
  settled: readonly Times[] | null,
): GanttLayout {
  const areShared = resources.flatMap(({ uses }) => uses).length > tasks.length;
  const declared = [...tasks.keys()].sort((a, b) => tasks[a].start - tasks[b].start);
  const contents = [
    ...(areShared ? [{ resource: null, tasks: declared, hasProfile: false }] : []),
    ...resources.map((resource) => ({
      resource,
      tasks: areShared ? [] : resource.uses.map(({ task }) => task),
      hasProfile: areShared || resource.limit !== null,
    })),
  ];
  const trim = ({ hasProfile }: Pick<Band, 'hasProfile'>): number =>
    HEADING + GAP + (hasProfile ? PROFILE : 0);
  const spare = room - contents.reduce((sum, band) => sum + trim(band), 0);
  const lane = Math.max(LEAST_LANE, Math.min(AMPLE_LANE, Math.floor(spare / tasks.length)));

  const lanes: Lane[] = [];
  let bottom = top;
  const bands = contents.map((band): Band => {
    const rows = settled ? pack(band.tasks, settled) : band.tasks.map((task) => [task]);
    const all = band.tasks.length * lane;
    const height = Math.min(all / rows.length, 1.5 * AMPLE_LANE);
    const first = bottom + HEADING + (all - height * rows.length) / 2;
    rows.forEach((row, i) => row.forEach((t) => (lanes[t] = { top: first + i * height, height })));
    const placed = { ...band, top: bottom, height: all + trim(band) };
    bottom += placed.height;
    return placed;
  });
  return { bands, lanes, bottom };
}

function pack(tasks: readonly number[], times: readonly Times[]): number[][] {
  const rows: number[][] = [];
  for (const task of tasks.toSorted((a, b) => times[a].earliestStart - times[b].earliestStart)) {
    const isFree = (row: readonly number[]): boolean =>
      times[row[row.length - 1]].latestEnd <= times[task].earliestStart;
    const row = rows.find(isFree);
    if (row) row.push(task);
    else rows.push([task]);
  }
  return rows;
}
