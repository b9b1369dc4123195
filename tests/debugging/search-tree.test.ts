import { expect, test } from 'vitest';
import { Tree } from '../../app/debugger/tree/tree-layout.ts';
import { SearchTree } from '../../solver-worker/debugging/search-tree.ts';
import { NODE_FLAGS } from '../../solver-worker/debugging/tree-nodes.ts';
import { allSteps, MIXED, sessionOf } from '../session/runs.ts';

test('each node has the path and the outcome of its decision', async () => {
  const session = await sessionOf(MIXED);
  const steps = allSteps(session);
  const tree = new Tree(new SearchTree(session.trace, session.model).nodesFrom(0, Infinity));
  expect(tree.count).toBe(session.summary.nodes + 1);
  const flagged = { fail: NODE_FLAGS.failed, solution: NODE_FLAGS.solution };
  for (const { step, event } of steps.filter(({ event }) =>
    /fail|solution|verdict/.test(event.type),
  )) {
    const node = tree.nodeAt(step);
    const flag =
      flagged[event.type] ?? NODE_FLAGS[event.check === 'entailment' ? 'entailed' : 'disentailed'];
    expect(tree.flags(node) & flag).toBe(flag);
    const path = [];
    for (let above = node; above > 0; above = tree.parent(above)) path.unshift(tree.step(above));
    expect(path).toEqual(session.frameAt(step).path.map((decision) => decision.step));
  }
});
