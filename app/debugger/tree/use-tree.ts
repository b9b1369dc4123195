import { useMemo, useRef } from 'react';
import { NODE } from '../../../solver-worker/api.ts';
import type { Solver } from '../../run/connection.ts';
import { useRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { Tree } from './tree-layout.ts';

/** The tree within the trace's window, as far as the user has been, or a long run has got. Only new nodes are fetched. */
export function useTree(): Tree | null {
  const runId = useRun((run) => run.runId);
  const firstStep = useRun((run) => run.trace.first);
  const horizon = useRun((run) => (run.running ? run.trace.length : run.furthest));
  const known = useRef<{ runId: number; firstStep: number; tree: Tree } | null>(null);

  const ask = useMemo(
    () => async (solver: Solver) => {
      const before =
        known.current?.runId === runId && known.current.firstStep === firstStep
          ? known.current.tree
          : null;
      // The last node may have failed, or found a solution, since.
      const first = before === null ? 0 : before.count - 1;
      const news = await solver.treeNodes(first, horizon);
      // The window has slid meanwhile, and the news of that brings another question.
      if (before !== null && news[NODE.step] !== before.nodes[first * NODE.size + NODE.step])
        return before;
      if (
        before !== null &&
        news.length === NODE.size &&
        news[NODE.flags] === before.flags(first)
      ) {
        return before;
      }
      const nodes = new Int32Array(first * NODE.size + news.length);
      if (before !== null) nodes.set(before.nodes);
      nodes.set(news, first * NODE.size);
      known.current = { runId, firstStep, tree: new Tree(nodes) };
      return known.current.tree;
    },
    [runId, firstStep, horizon],
  );
  return useQuery(ask);
}
