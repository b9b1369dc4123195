import {
  finishingStates,
  type LayeredGraph,
  levelOffsets,
  sizeOf,
} from '../../algorithms/layered-graph.ts';
import type { Var } from '../../engine/domains.ts';
import { normalizeRanges, type Range, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';

/** A reason that would read more arcs than this names whole domains instead. */
const MOST_ARCS_READ = 200_000;

export const NO_POSITION = -1;

/** The words that a constraint accepts, or those that it rejects, as the paths of a graph. */
export interface Language {
  readonly word: readonly Var[];
  readonly graph: LayeredGraph;
  readonly isAccepted: boolean;
  readonly isOrder: boolean;
}

/** No path is left: at all, or with a value that goes at `position`. */
export function explainNoPath(why: Premises, language: Language, position: number): Explanation {
  const { word, graph, isAccepted, isOrder } = language;
  if (sizeOf(graph) <= MOST_ARCS_READ) citeCut(why, language, position);
  else for (const [i, x] of word.entries()) if (i !== position) why.domain(x);
  if (position === NO_POSITION)
    return { kind: isAccepted ? 'all-words-rejected' : 'all-words-accepted', word, isOrder };
  const kind = isAccepted ? 'no-word' : 'no-rejected-word';
  return { kind, word, isOrder, position, lost: why.removed.flat() };
}

/**
 * Going forwards through the declared domains, it cites a lost value only if that leads to a state
 * from which the present domains reach the end (Gange and others, 2011). So none can be dropped.
 */
function citeCut(why: Premises, { word, graph }: Language, position: number): void {
  const { domains, removed } = why;
  const { layers, start } = graph;
  const offsets = levelOffsets(graph);
  const finishes = finishingStates(graph, (i) =>
    i === position ? removed : domains.ranges(word[i]),
  );

  let reached = new Set([start]);
  word.forEach((x, i) => {
    const layer = layers[i];
    const { firstArc, target } = layer;
    const cut: Range[] = [];
    for (const state of reached) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        if (i !== position && finishes[offsets[i + 1] + target[arc]] === 1)
          cut.push([layer.least(arc), layer.greatest(arc)]);
      }
    }
    const barred = normalizeRanges(cut);
    for (const [from, to] of barred) why.lacks(x, from, to);
    const allowed = i === position ? removed : subtractRanges(domains.declared(x), barred);
    const next = new Set<number>();
    for (const state of reached) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++)
        if (layer.reads(arc, allowed)) next.add(target[arc]);
    }
    reached = next;
  });
}
