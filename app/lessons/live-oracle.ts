import { useMemo } from 'react';
import type { ModelView, Move } from '../../solver-worker/api.ts';
import type { Solver } from '../run/connection.ts';
import { useRun } from '../run/store.ts';
import { useQuery } from '../run/use-query.ts';
import type { Oracle } from './oracle.ts';

export function oracleOn(solver: Solver, model: ModelView, given: readonly Move[]): Oracle {
  return {
    model,
    given,
    settle: (moves) => solver.tryMoves(moves),
    steps: (count) => solver.trySteps(given, count),
  };
}

/**
 * The answer to a question about the workspace's model; memoize the question. It is null until that
 * model is on screen, and also when an edit has left it without what the question names.
 */
export function useOracle<T>(
  given: readonly Move[],
  question: (oracle: Oracle) => Promise<T>,
): T | null {
  // Meanwhile the worker has the run of the page before, which would give another answer.
  const model = useRun((state) => (state.compiling || state.stale ? null : state.model));
  const ask = useMemo(
    () =>
      model &&
      (async (solver: Solver) => ({
        question,
        answer: await question(oracleOn(solver, model, given)).catch(() => null),
      })),
    [model, given, question],
  );
  const latest = useQuery(ask);
  return latest?.question === question ? latest.answer : null;
}
