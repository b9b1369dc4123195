import { useMemo } from 'react';
import type { ModelView, Move } from '../../solver-worker/api.ts';
import type { Solver } from '../run/connection.ts';
import { useRun } from '../run/store.ts';
import { useQuery } from '../run/use-query.ts';
import type { Oracle } from './oracle.ts';

export function oracleOn(solver: Solver, model: ModelView, given: readonly Move[]): Oracle {
  return { model, given, trial: (further, goal) => solver.trial([...given, ...further], goal) };
}

/** `fault` says why the model cannot answer, as when an edit has taken away what is asked about. */
export interface Reply<T> {
  readonly answer?: T;
  readonly fault?: string;
}

/** Asks about the workspace's model; memoize the question. The reply is empty until that is on screen. */
export function useOracle<T>(
  given: readonly Move[],
  question: (oracle: Oracle) => Promise<T>,
): Reply<T> {
  // Meanwhile the worker has the run of the page before, which would give another answer.
  const model = useRun((state) => (state.compiling || state.stale ? null : state.model));
  const ask = useMemo(
    () =>
      model &&
      (async (solver: Solver) => ({
        question,
        reply: await question(oracleOn(solver, model, given)).then<Reply<T>, Reply<T>>(
          (answer) => ({ answer }),
          (error: Error) => ({ fault: error.message }),
        ),
      })),
    [model, given, question],
  );
  const latest = useQuery(ask);
  return latest?.question === question ? latest.reply : {};
}
