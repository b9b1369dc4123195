import { useEffect } from 'react';
import {
  type LateStretch,
  normalizeRanges,
  type Range,
  type Unsupported,
  type Var,
} from '../../../solver-worker/api.ts';
import { useDebugger } from '../../common/debugger-store.ts';
import { askSolver } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';

/** Late stretches are looked for in the block of steps that holds the cursor, and the two beside it. */
const BLOCK = 4000;

const unsupportedBy = new Map<number, Unsupported>();

/** Hands a global's unsupported values to the domain grid, for as long as the caller is mounted. */
export function useUnsupportedMarks(constraint: number, unsupported: Unsupported | null): void {
  useEffect(() => {
    if (unsupported === null || unsupported.values.size === 0) return;
    unsupportedBy.set(constraint, unsupported);
    publishUnsupported();
    return () => {
      unsupportedBy.delete(constraint);
      publishUnsupported();
    };
  }, [constraint, unsupported]);
}

function publishUnsupported(): void {
  const unsupported = new Map<Var, Range[]>();
  for (const [x, ranges] of [...unsupportedBy.values()].flatMap(({ values }) => [...values])) {
    unsupported.set(x, normalizeRanges([...(unsupported.get(x) ?? []), ...ranges]));
  }
  useDebugger.setState({ unsupported });
}

/** Hands the stretches where a global's checks were late to the timeline. */
export function useLateStretches(constraint: number): void {
  const runId = useRun((run) => run.runId);
  const block = useRun((run) => Math.floor((run.frame?.step ?? 0) / BLOCK));
  const last = useRun((run) => Math.min(run.trace.length, (block + 2) * BLOCK));

  useEffect(() => {
    let isWanted = true;
    const scan = async (): Promise<void> => {
      const found: LateStretch[] = [];
      for (let first = Math.max(block - 1, 0) * BLOCK; first <= last;) {
        const part = await askSolver((solver) => solver.lateStretches(constraint, [first, last]));
        if (part === null || !isWanted) return;
        found.push(...part.stretches);
        publishStretches(constraint, found);
        first = part.reached + 1;
      }
    };
    void scan();
    return () => {
      isWanted = false;
    };
  }, [constraint, runId, block, last]);

  useEffect(() => () => publishStretches(constraint, []), [constraint]);
}

function publishStretches(constraint: number, stretches: readonly LateStretch[]): void {
  useDebugger.setState(({ lateStretches }) => ({
    lateStretches: [
      ...lateStretches.filter((other) => other.constraint !== constraint),
      ...stretches,
    ],
  }));
}
