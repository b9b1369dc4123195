import { useMemo, useRef } from 'react';
import { NODE } from '../../../solver-worker/api.ts';
import type { Solver } from '../../run/connection.ts';
import { useRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { Tree } from './tree-layout.ts';

/** The tree as far as the user has been, or a long run has got. Only new nodes are fetched. */
export function useTree(): Tree | null {
  const runId = useRun((run) => run.runId);
  const horizon = useRun((run) => (run.running ? run.trace.length : run.furthest));
  const known = useRef<{ runId: number; tree: Tree } | null>(null);

  const ask = useMemo(
    () => async (solver: Solver) => {
      const before = known.current?.runId === runId ? known.current.tree : null;
      // The last node may have failed, or found a solution, since.
      const first = before === null ? 0 : before.count - 1;
      const news = await solver.treeNodes(first, horizon);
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
      known.current = { runId, tree: new Tree(nodes) };
      return known.current.tree;
    },
    [runId, horizon],
  );
  return useQuery(ask);
}
