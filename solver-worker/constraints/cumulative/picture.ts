import { Profile } from '../../algorithms/profile.ts';
import type { DomainOf, Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';
import { type Extent, extentOf, hullOf, type Stretch } from '../extent.ts';
import type { Tasks } from './tasks.ts';

export interface TaskPicture extends Extent {
  readonly height: Range;
  /** All that belong to the task, its start first. */
  readonly variables: readonly Var[];
}

export interface LoadStep {
  readonly during: Stretch;
  readonly load: number;
}

/** The tasks on a time line, and the least and the greatest load against the limit. */
export interface CumulativePicture {
  readonly kind: 'cumulative';
  readonly tasks: readonly TaskPicture[];
  readonly least: readonly LoadStep[];
  readonly greatest: readonly LoadStep[];
  readonly limit: Range;
  /** Null for disjunctive, whose heights and limit are all 1. */
  readonly limitVariable: Var | null;
}

declare module '../pictures.ts' {
  interface Pictures {
    cumulative: CumulativePicture;
  }
}

function loadSteps(parts: readonly LoadStep[]): LoadStep[] {
  const profile = new Profile(parts.length);
  for (const { during, load } of parts) profile.add(...during, Math.max(load, 0));
  profile.build();
  const { times, loads, segments } = profile;
  return Array.from({ length: Math.max(segments - 2, 0) }, (_, s) => ({
    during: [times[s + 1], times[s + 2]],
    load: loads[s + 1],
  }));
}

function pictureOf(
  tasks: readonly TaskPicture[],
  limit: Range,
  limitVariable: Var | null,
): CumulativePicture {
  const least = loadSteps(
    tasks.flatMap(({ must, height }) => (must === null ? [] : [{ during: must, load: height[0] }])),
  );
  const greatest = loadSteps(
    tasks.flatMap(({ may, size, height }) =>
      size[1] > 0 ? may.map((during) => ({ during, load: height[1] })) : [],
    ),
  );
  return { kind: 'cumulative', tasks, least, greatest, limit, limitVariable };
}

export function cumulativePicture(
  { starts, durations, heights, limit }: Tasks,
  ends: readonly Var[],
  domainOf: DomainOf,
): CumulativePicture {
  const tasks = starts.map((start, i) => ({
    ...extentOf(start, durations[i], domainOf),
    height: hullOf(domainOf(heights[i])),
    variables: [start, durations[i], heights[i], ...ends.slice(i, i + 1)],
  }));
  return pictureOf(tasks, hullOf(domainOf(limit)), limit);
}

export function disjunctivePicture(
  starts: readonly Var[],
  durations: readonly Var[],
  domainOf: DomainOf,
): CumulativePicture {
  const tasks = starts.map((start, i): TaskPicture => ({
    ...extentOf(start, durations[i], domainOf),
    height: [1, 1],
    variables: [start, durations[i]],
  }));
  return pictureOf(tasks, [1, 1], null);
}
