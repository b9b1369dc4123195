import type { SearchPoint, UnfitMove } from '../../solver-worker/api.ts';
import { count, listOf } from '../narration/wording.ts';
import { isSolution, type Results } from './results.ts';

/** It holds no count that changes while the search runs, since a screen reader reads every change. */
export function statusOf({ state, now, goal }: Results): string {
  const { solutions = 0, objective = null } = now ?? {};
  const soFar =
    objective !== null ? `best so far: ${objective}` : `${count(solutions, 'solution')} so far`;
  switch (state) {
    case 'compiling':
      return 'Compiling…';
    case 'searching':
      return 'Searching…';
    case 'optimal':
      return `Optimal: ${objective}`;
    case 'unsatisfiable':
      return 'Unsatisfiable';
    case 'enough':
      return solutions === 1 ? 'Satisfied' : `Satisfied, ${soFar}`;
    case 'all-solutions':
      return solutions === 1
        ? 'The only solution found'
        : `All ${count(solutions)} solutions found`;
    case 'stopped':
      if (goal === null) return 'Stopped before the search began';
      return solutions === 0 ? 'Stopped, no solution so far' : `Stopped, ${soFar}`;
    case 'error':
      if (goal === null) return 'Error: the model could not be run';
      return solutions === 0 ? 'Ended by an error' : `Ended by an error, ${soFar}`;
  }
}

/** Whether the outcome holds only under moves of the user's. */
export function isAfterMoves({ run, unfitMoves, now }: Results): boolean {
  return now !== null && run.moves.length > unfitMoves.length;
}

const PROBLEMS: Record<UnfitMove['problem'], string> = {
  'unknown-variable': 'no such variable on the fast engine',
  'outside-domain': 'not in its domain',
  'after-failure': 'the run fails before it',
};

export function unfitMovesOf({ run, unfitMoves }: Results): string | null {
  if (unfitMoves.length === 0) return null;
  const described = unfitMoves.map(({ index, problem }) => {
    const { variable, relation, value } = run.moves[index];
    return `${variable} ${relation} ${value} (${PROBLEMS[problem]})`;
  });
  return `This search leaves out ${count(unfitMoves.length, 'move')} of yours: ${listOf(described)}.`;
}

/** @param time In milliseconds. */
export function duration(time: number): string {
  if (time < 999.5) return `${Math.round(time)} ms`;
  if (time < 99_950) return `${(time / 1000).toFixed(time < 9995 ? 2 : 1)} s`;
  const seconds = Math.round(time / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function describePoint(point: SearchPoint): string {
  const { time, node, solutions, objective } = point;
  const place = isSolution(point) ? `Solution ${count(solutions)}` : `Node ${count(node)}`;
  const value =
    objective === null ? '' : `, ${isSolution(point) ? 'objective' : 'best'} ${objective}`;
  return `${place} at ${duration(time)}${value}`;
}
