import { useCallback } from 'react';
import type { Solver } from '../run/connection.ts';
import { useRun } from '../run/store.ts';
import { useQuery } from '../run/use-query.ts';

export interface Activity {
  readonly step: number;
  readonly lines: readonly number[];
  readonly printed: readonly string[];
}

/** The lines that the code ran for the step on screen, and what it printed. */
export function useCodeActivity(isWanted: boolean): Activity | null {
  const step = useRun((run) => run.frame?.step ?? 0);
  const ask = useCallback(
    async (solver: Solver) => {
      // The code shares a worker with whatever answers.
      const { lines, printed } = await solver.codeActivity(step);
      return { step, lines: Array.from(lines, Number), printed: Array.from(printed, String) };
    },
    [step],
  );
  return useQuery(isWanted ? ask : null);
}
