import { DEAD, finishingStates, levelOffsets } from '../../algorithms/layered-graph.ts';
import type { DomainOf, Var } from '../../engine/domains.ts';
import { intersectRanges, normalizeRanges, type Range } from '../../engine/ranges.ts';
import type { Diagram, StateMeaning } from './diagrams.ts';

/** Layers are drawn from the first, for as long as they have no more links than this together. */
const MOST_LINKS = 4000;

/** Whether the domains spell an accepting path through it, or only reach it, or neither. */
export type Prospect = 'accepting' | 'doomed' | 'gone';

export interface AutomatonNode {
  readonly level: number;
  /** State 0 is that of a word which found no transition. */
  readonly state: number;
  /** What the user knows it by. */
  readonly number: number;
  readonly prospect: Prospect;
  readonly isFinal: boolean;
}

/** All the transitions from a state of level `position` to a state of the next. */
export interface AutomatonLink {
  readonly position: number;
  readonly from: number;
  readonly to: number;
  /** Those of the declared domain that it reads. */
  readonly values: readonly Range[];
  readonly prospect: Prospect;
}

/** The automaton unrolled over the variables, as far as the declared domains reach into it. */
export interface RegularPicture {
  readonly kind: 'regular';
  readonly word: readonly Var[];
  /** How many variables, from the first, have their links here. */
  readonly drawn: number;
  readonly meaning: StateMeaning;
  /** The first is the start. */
  readonly nodes: readonly AutomatonNode[];
  /** By position. */
  readonly links: readonly AutomatonLink[];
}

declare module '../pictures.ts' {
  interface Pictures {
    regular: RegularPicture;
  }
}

export function regularPicture(
  word: readonly Var[],
  diagram: Diagram,
  declared: DomainOf,
  domainOf: DomainOf,
): RegularPicture {
  const { graph, meaning } = diagram;
  const offsets = levelOffsets(graph);
  const finishes = finishingStates(graph, (position) => domainOf(word[position]));
  const prospectOf = (isReached: boolean, level: number, state: number): Prospect =>
    !isReached ? 'gone' : finishes[offsets[level] + state] === 1 ? 'accepting' : 'doomed';

  const nodes: AutomatonNode[] = [];
  const links: AutomatonLink[] = [];
  /** The states of one level, each with whether the present domains reach it. */
  let states = new Map([[graph.start, true]]);
  for (let level = 0; ; level++) {
    for (const [state, isReached] of states) {
      const isFinal = level === word.length && graph.accepting[state];
      const prospect = prospectOf(isReached, level, state);
      nodes.push({ level, state, number: diagram.numberOf(level, state), prospect, isFinal });
    }
    if (level === word.length)
      return { kind: 'regular', word, drawn: level, meaning, nodes, links };
    const [first, present] = [declared(word[level]), domainOf(word[level])];
    const before = links.length;
    const next = new Map<number, boolean>();
    for (const [from, isReached] of states) {
      if (from === DEAD) continue;
      const labels = new Map<number, Range[]>();
      for (const { values, to } of graph.layers[level].totalArcsFrom(from)) {
        const label = labels.get(to) ?? [];
        label.push(values);
        labels.set(to, label);
      }
      for (const [to, label] of labels) {
        const values = intersectRanges(normalizeRanges(label), first);
        if (values.length === 0) continue;
        const isTaken = isReached && intersectRanges(values, present).length > 0;
        const prospect = prospectOf(isTaken, level + 1, to);
        links.push({ position: level, from, to, values, prospect });
        next.set(to, isTaken || (next.get(to) ?? false));
      }
      if (links.length > MOST_LINKS)
        return {
          kind: 'regular',
          word,
          drawn: level,
          meaning,
          nodes,
          links: links.slice(0, before),
        };
    }
    states = next;
  }
}
