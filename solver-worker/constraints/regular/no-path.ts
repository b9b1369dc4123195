import { levelOffsets } from '../../algorithms/layered-graph.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainNoPath, type Language, NO_POSITION } from './language.ts';
import { recallOfNoPath } from './past-cut.ts';

/**
 * Whether the domains spell no path: disentailment on the accepted words, and entailment on the
 * rejected ones. Complete, by a depth-first search. The path that it finds is the witness.
 */
export class NoPath implements Check {
  private readonly offsets: Int32Array;
  /** The last run that entered each state. */
  private readonly entered: Float64Array;
  private runs = 0;
  /** The path so far: its state at each level, and the arc that it takes or tries next. */
  private readonly states: Int32Array;
  private readonly arcs: Int32Array;
  private hasPath = false;
  readonly recall?: Check['recall'];

  constructor(
    private readonly domains: Domains,
    private readonly language: Language,
  ) {
    const { length } = language.word;
    this.offsets = levelOffsets(language.graph);
    this.entered = new Float64Array(this.offsets[length + 1]);
    this.states = new Int32Array(length);
    this.arcs = new Int32Array(length);
    const recall = recallOfNoPath(domains, language);
    this.recall = recall && ((past) => recall(past, NO_POSITION));
  }

  run(watches: Literals): boolean {
    const { word } = this.language;
    this.hasPath = this.search();
    if (!this.hasPath) return true;
    for (let i = 0; i < word.length; i++)
      if (this.matters(i)) watches.canEqual(word[i], this.valueAt(i));
    return false;
  }

  explain(why: Premises): Explanation {
    const { word, isAccepted, isOrder } = this.language;
    if (!this.hasPath) return explainNoPath(why, this.language, NO_POSITION);
    const length = word.findLastIndex((_, i) => this.matters(i)) + 1;
    const example = Array.from({ length }, (_, i) => this.valueAt(i));
    return { kind: isAccepted ? 'accepted-word' : 'rejected-word', word, isOrder, example };
  }

  private search(): boolean {
    const { domains, offsets, entered, states, arcs } = this;
    const { word, graph } = this.language;
    const { layers, start, accepting } = graph;
    if (word.length === 0) return accepting[start];
    const run = ++this.runs;
    states[0] = start;
    arcs[0] = layers[0].firstArc[start];
    for (let i = 0; i >= 0;) {
      const layer = layers[i];
      const arc = arcs[i];
      if (arc === layer.firstArc[states[i] + 1]) {
        i--;
        continue;
      }
      const to = layer.target[arc];
      const node = offsets[i + 1] + to;
      if (
        entered[node] === run ||
        !domains.intersects(word[i], layer.least(arc), layer.greatest(arc))
      ) {
        arcs[i]++;
        continue;
      }
      entered[node] = run;
      if (i + 1 < word.length) {
        states[++i] = to;
        arcs[i] = layers[i].firstArc[to];
      } else if (accepting[to]) return true;
    }
    return false;
  }

  /** An arc that reads every value needs no watch. */
  private matters(i: number): boolean {
    const { firstLetter, endLetter, letterCount } = this.language.graph.layers[i];
    return endLetter[this.arcs[i]] - firstLetter[this.arcs[i]] < letterCount;
  }

  private valueAt(i: number): number {
    const { word, graph } = this.language;
    return this.domains.next(word[i], graph.layers[i].least(this.arcs[i]) - 1);
  }
}
