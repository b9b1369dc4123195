import {
  ALL_VALUES,
  type Arc,
  DEAD,
  Layer,
  type LayeredGraph,
} from '../../algorithms/layered-graph.ts';
import { MAX_INT, MIN_INT } from '../../engine/limits.ts';
import { type Range, rangesContain, rangesOf, subtractRanges } from '../../engine/ranges.ts';

/** What the states are to the user: an automaton's, a decision diagram's nodes, or values seen. */
export type StateMeaning = 'state' | 'node' | 'seen';

/** The layered graph of one call. */
export interface Diagram {
  readonly graph: LayeredGraph;
  readonly meaning: StateMeaning;
  /** The number that the user knows a state by. */
  numberOf(level: number, state: number): number;
}

/** States count from 1. */
export interface Automaton {
  readonly stateCount: number;
  readonly arcs: readonly Arc[];
  readonly start: number;
  readonly accepting: readonly Range[];
}

export function unrolled(automaton: Automaton, length: number): Diagram {
  const { stateCount, arcs, start } = automaton;
  const layer = new Layer(
    stateCount + 1,
    arcs.filter(({ to }) => to !== DEAD),
  );
  const accepting = Array.from(
    { length: stateCount + 1 },
    (_, state) => state !== DEAD && rangesContain(automaton.accepting, state),
  );
  const graph = { layers: new Array<Layer>(length).fill(layer), start, accepting };
  return { graph, meaning: 'state', numberOf: (_, state) => state };
}

/** Node 1 is the root and node 0 the terminal. `levels` has that of each node from 1, counted from 1. */
export function decisionDiagram(
  levels: readonly number[],
  edges: readonly Arc[],
  length: number,
): Diagram {
  const isInside = (level: number): boolean => level >= 1 && level <= length + 1;
  const nodesAt = Array.from({ length: length + 1 }, () => [DEAD]);
  const stateOf = [length + 1, ...levels].map((level, node) =>
    isInside(level) ? nodesAt[level - 1].push(node) - 1 : DEAD,
  );
  const arcsAt = Array.from({ length }, (): Arc[] => []);
  for (const { from, values, to } of edges)
    arcsAt[levels[from - 1] - 1]?.push({ from: stateOf[from], values, to: stateOf[to] });
  const graph = {
    layers: arcsAt.map((arcs, level) => new Layer(nodesAt[level].length, arcs)),
    start: levels[0] === 1 ? stateOf[1] : DEAD,
    accepting: nodesAt[length].map((_, state) => state === stateOf[0]),
  };
  return { graph, meaning: 'node', numberOf: (level, state) => nodesAt[level][state] };
}

/** Each value of the chain occurs only after the one before it has. */
export function precedence(chain: readonly number[], length: number): Diagram {
  return ordering(Math.min(chain.length, length), length, (seen) => {
    const later = rangesOf(chain.slice(seen + 1));
    // A value that comes again later would have to precede itself.
    const opens = seen < chain.length && !rangesContain(later, chain[seen]);
    const stay = subtractRanges([ALL_VALUES], rangesOf(chain.slice(seen)));
    return { stay, next: opens ? chain[seen] : null };
  });
}

/** The chain 1, 2, 3 and so on, for variables that are at most `greatest`. */
export function countingUp(greatest: number, length: number): Diagram {
  const most = Math.max(0, Math.min(greatest, length));
  return ordering(most, length, (seen) => ({
    stay: [[MIN_INT, seen >= greatest ? MAX_INT : seen]],
    next: seen + 1,
  }));
}

/** State `seen + 1` has seen that many values of a chain, up to `most`. */
function ordering(
  most: number,
  length: number,
  movesAfter: (seen: number) => { stay: readonly Range[]; next: number | null },
): Diagram {
  const arcs: Arc[] = [];
  for (let seen = 0; seen <= most; seen++) {
    const { stay, next } = movesAfter(seen);
    const from = seen + 1;
    for (const values of stay) arcs.push({ from, values, to: from });
    if (next !== null && seen < most) arcs.push({ from, values: [next, next], to: from + 1 });
  }
  const stateCount = most + 1;
  const { graph } = unrolled({ stateCount, arcs, start: 1, accepting: [[1, stateCount]] }, length);
  return { graph, meaning: 'seen', numberOf: (_, state) => state - 1 };
}
