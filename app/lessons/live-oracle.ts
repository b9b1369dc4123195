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
    steps: (from, to) => solver.steps(from, to),
  };
}

/**
 * The answer to a question about the run on screen; memoize the question. It is null at first, and
 * also when an edit has left the model without what the question names.
 */
export function useOracle<T>(
  given: readonly Move[],
  question: (oracle: Oracle) => Promise<T>,
): T | null {
  const model = useRun((state) => state.model);
  const ask = useMemo(
    () => model && ((solver: Solver) => question(oracleOn(solver, model, given)).catch(() => null)),
    [model, given, question],
  );
  return useQuery(ask);
}
