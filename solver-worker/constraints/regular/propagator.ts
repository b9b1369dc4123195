import { type Layer, levelOffsets, widthAt } from '../../algorithms/layered-graph.ts';
import { lowestBit } from '../../engine/bits.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { explainNoPath, type Language, NO_POSITION } from './language.ts';
import { LetterSupports } from './letter-supports.ts';
import { recallOfNoPath } from './past-cut.ts';

/**
 * The variables spell a path of the graph. Domain consistent (Pesant, 2004): each level holds the
 * states that can be reached and still lead to the end. A run sweeps forwards and backwards, but
 * only over the layers whose variable or levels have changed.
 */
export class SpellsPath extends Propagator implements Reason {
  private readonly layers: readonly Layer[];
  /** The first cell of each level's set of states. */
  private readonly levels: Int32Array;
  /** Each variable's size when its layer was last revised. */
  private readonly sizes: Cell;
  /** The variables before this position are fixed and revised, and so can neither lose nor fail. */
  private readonly open: Cell;
  /** Whether a level beside each layer has changed. One left over from a failure costs a revision. */
  private readonly stale: Uint8Array;
  /** Empty between revisions. */
  private readonly reached: Int32Array;
  private readonly letters: LetterSupports;
  readonly recall?: Reason['recall'];

  constructor(
    engine: Engine,
    private readonly language: Language,
  ) {
    super(engine, language.word, LINEAR_TIME, true);
    const { trail } = engine;
    const { graph } = language;
    const last = graph.layers.length;
    const offsets = levelOffsets(graph, 32);
    const first = trail.allocate(offsets[last + 1], 0);
    this.layers = graph.layers;
    this.levels = offsets.map((offset) => first + offset);
    this.sizes = trail.allocate(last, 0);
    this.open = trail.allocate(1, 0);
    this.stale = new Uint8Array(last);
    let widest = 0;
    for (let level = 0; level <= last; level++) {
      const width = widthAt(graph, level);
      widest = Math.max(widest, width);
      for (let state = 0; state < width; state++) {
        if ((level === 0 && state !== graph.start) || (level === last && !graph.accepting[state]))
          continue;
        const cell = this.levels[level] + (state >> 5);
        trail.set(cell, trail.get(cell) | (1 << state));
      }
    }
    this.reached = new Int32Array((widest >> 5) + 1);
    this.letters = new LetterSupports(engine, graph.layers);
    this.recall = recallOfNoPath(engine, language);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, stale } = this;
    if (scope.length === 0) {
      const { start, accepting } = this.language.graph;
      return accepting[start] || engine.fail(this, NO_POSITION);
    }
    const { trail } = engine;
    let open = trail.get(this.open);
    for (let i = open; i < scope.length; i++) {
      if ((engine.size(scope[i]) | 0) !== trail.get(this.sizes + i)) stale[i] = 1;
      if (stale[i] === 1 && !this.revise(i)) return false;
      if (i === open && trail.get(this.sizes + i) === 1) open++;
    }
    trail.set(this.open, open);
    for (let i = scope.length - 1; i >= open; i--)
      if (stale[i] === 1 && !this.revise(i)) return false;
    return true;
  }

  explain(why: Premises, position: number): Explanation {
    return explainNoPath(why, this.language, position);
  }

  /** Keeps the states of levels i and i + 1, and the values of variable i, that an arc joins. */
  private revise(i: number): boolean {
    const { engine, reached, stale, letters } = this;
    const { trail } = engine;
    const layer = this.layers[i];
    const { base, bits, firstArc, target } = layer;
    const x = this.scope[i];
    const here = this.levels[i];
    const next = this.levels[i + 1];
    const nextWords = this.levels[i + 2] - next;
    // Most domains fit the one word of bits that each arc has.
    const isNarrow = engine.min(x) >= base && engine.max(x) <= base + 31;
    const present = isNarrow ? engine.word(x, base) : 0;
    if (!isNarrow) letters.reset(layer, x);

    let supported = 0;
    let isJoined = false;
    for (let w = 0; here + w < next; w++) {
      const before = trail.get(here + w);
      let leaving = 0;
      for (let states = before; states !== 0; states &= states - 1) {
        const state = 32 * w + lowestBit(states);
        for (let arc = firstArc[state], stop = firstArc[state + 1]; arc < stop; arc++) {
          if (isNarrow && (bits[arc] & present) === 0) continue;
          const to = target[arc];
          if ((trail.get(next + (to >> 5)) & (1 << to)) === 0) continue;
          if (!isNarrow && !letters.take(layer, arc)) continue;
          leaving |= states & -states;
          reached[to >> 5] |= 1 << to;
          supported |= bits[arc];
        }
      }
      if (leaving !== 0) isJoined = true;
      if (leaving === before) continue;
      if (i > 0) stale[i - 1] = 1;
      trail.set(here + w, leaving);
    }
    if (!isJoined) return engine.fail(this, NO_POSITION);
    for (let w = 0; w < nextWords; w++) {
      if (reached[w] !== trail.get(next + w)) {
        if (i + 1 < stale.length) stale[i + 1] = 1;
        trail.set(next + w, reached[w]);
      }
      reached[w] = 0;
    }
    stale[i] = 0;
    const lost = present & ~supported;
    if (lost !== 0 && !engine.removeWord(x, base, lost, this, i)) return false;
    if (!isNarrow && !letters.removeUnsupported(layer, x, this, i)) return false;
    trail.set(this.sizes + i, engine.size(x) | 0);
    return true;
  }
}
