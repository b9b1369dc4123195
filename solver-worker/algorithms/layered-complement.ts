import { type Arc, DEAD, Layer, type LayeredGraph, sizeOf } from './layered-graph.ts';

/** Determinising may take this many steps, and so many more for each arc and state of the graph. */
const BASE_EFFORT = 200_000;
const EFFORT_PER_ARC = 8;

/** The graph of the words that `graph` rejects, or null if that would be too large. */
export function complementOf(graph: LayeredGraph): LayeredGraph | null {
  const isReady = [...new Set(graph.layers)].every(isDeterministic);
  const deterministic = isReady ? graph : determinised(graph);
  if (deterministic === null) return null;
  const { layers, start, accepting } = deterministic;
  const totals = new Map([...new Set(layers)].map((layer) => [layer, madeTotal(layer)]));
  return {
    layers: layers.map((layer) => totals.get(layer) as Layer),
    start,
    accepting: accepting.map((isAccepting) => !isAccepting),
  };
}

function isDeterministic({ width, firstArc, firstLetter, endLetter }: Layer): boolean {
  for (let state = 0; state < width; state++) {
    for (let arc = firstArc[state] + 1; arc < firstArc[state + 1]; arc++)
      if (firstLetter[arc] < endLetter[arc - 1]) return false;
  }
  return true;
}

function madeTotal(layer: Layer): Layer {
  const arcs = Array.from({ length: layer.width }, (_, state) => layer.totalArcsFrom(state));
  return new Layer(layer.width, arcs.flat());
}

/** The subset construction, level by level. The empty set is `DEAD`. */
function determinised(graph: LayeredGraph): LayeredGraph | null {
  let effort = BASE_EFFORT + EFFORT_PER_ARC * sizeOf(graph);
  let subsets: number[][] = [[], [graph.start]];
  const layers: Layer[] = [];
  for (const { cuts, firstArc, firstLetter, endLetter, target } of graph.layers) {
    const next: number[][] = [[]];
    const numbers = new Map([['', DEAD]]);
    const arcs: Arc[] = [];
    for (const [from, subset] of subsets.entries()) {
      const targets = new Map<number, Set<number>>();
      for (const state of subset) {
        for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
          effort -= endLetter[arc] - firstLetter[arc];
          if (effort < 0) return null;
          for (let letter = firstLetter[arc]; letter < endLetter[arc]; letter++)
            targets.set(letter, (targets.get(letter) ?? new Set<number>()).add(target[arc]));
        }
      }
      for (const [letter, reached] of targets) {
        const states = [...reached].sort((a, b) => a - b);
        const key = states.join();
        const to = numbers.get(key) ?? next.push(states) - 1;
        numbers.set(key, to);
        arcs.push({ from, values: [cuts[letter], cuts[letter + 1] - 1], to });
      }
    }
    layers.push(new Layer(subsets.length, arcs));
    subsets = next;
  }
  const accepting = subsets.map((subset) => subset.some((state) => graph.accepting[state]));
  return { layers, start: 1, accepting };
}
