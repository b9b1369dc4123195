import { NO_NODE } from '../../algorithms/path-search.ts';
import { boundsOf, domainOf, maxOf, minOf } from '../../engine/legacy.ts';
import type { Evidence } from '../../engine/legacy.ts';
import type { CardinalityFlow } from './flow.ts';

/** Why the last `repair` found no flow. */
export function explainObstacle(flow: CardinalityFlow): Evidence {
  if (flow.obstacle === 'too-many') return explainCut(flow, 'outward', 'gcc-too-many');
  if (flow.obstacle === 'too-few') return explainCut(flow, 'inward', 'gcc-too-few');
  return { ...explainQuota(flow, flow.obstacleNode), kind: 'gcc-no-count' };
}

/** What a quota says by itself: no count is negative, and the counts of one value are equal. */
export function explainQuota(flow: CardinalityFlow, node: number): Evidence {
  const { cover, countsAt } = flow.quotas;
  return {
    kind: 'gcc-quota',
    variables: countsAt[node],
    values: [cover.values[node]],
    premises: countsAt[node].map(boundsOf),
  };
}

/** Why no flow moves an item from where it sits to `node`. */
export function explainRemoval(flow: CardinalityFlow, item: number, node: number): Evidence {
  const { cover, countsAt, ups } = flow.quotas;
  if (ups[node] === 0) {
    return {
      kind: 'gcc-banned',
      variables: [flow.variables[item]],
      values: cover.values.slice(node, node + 1),
      premises: countsAt[node].map(maxOf),
    };
  }
  if (!flow.hasRoom(node) && flow.outward.find(node) === NO_NODE) {
    return explainCut(flow, 'outward', 'gcc-full');
  }
  // There is room for it over there, so the trouble is that nothing can take its place here.
  flow.inward.find(flow.placement.nodeOf[item]);
  return explainCut(flow, 'inward', 'gcc-needed');
}

/**
 * The cut that a failed search left. Outward: `variables` are confined to some values, which have
 * room for `values[0]`. Inward: only `variables` can take some values, which need `values[0]`. The
 * rest of `values` are those values. The node `counted`, whose count is being bounded, comes first
 * among them and is left out of the total.
 */
export function explainCut(
  flow: CardinalityFlow,
  direction: 'outward' | 'inward',
  kind: string,
  counted: number = NO_NODE,
): Evidence {
  const { cover, countsAt, lows, ups } = flow.quotas;
  const outward = direction === 'outward';
  const isInside = (item: number): boolean =>
    flow[direction].hasReached(flow.placement.nodeOf[item]);
  const inside = flow.variables.filter((_, item) => isInside(item));
  const read = outward ? inside : flow.variables.filter((_, item) => !isInside(item));
  const others = [...cover.values.keys()].filter(
    (node) => node !== counted && flow[direction].hasReached(node),
  );
  const total = others.reduce((sum, node) => sum + (outward ? ups : lows)[node], 0);
  const nodes = counted === NO_NODE ? others : [counted, ...others];
  const bounds = others.flatMap((node) => countsAt[node]);
  return {
    kind,
    variables: inside,
    values: [total, ...nodes.map((node) => cover.values[node])],
    premises: [...read.map(domainOf), ...bounds.map(outward ? maxOf : minOf)],
  };
}
