import type { Layer } from '../../algorithms/layered-graph.ts';
import type { Var } from '../../engine/domains.ts';
import type { Reason } from '../../engine/reason.ts';
import type { Store } from '../../engine/store.ts';

/** Which arcs of a layer a domain of any width can take, and which of its values they support. */
export class LetterSupports {
  /** The letters within the variable's bounds are from `low` up to just below `high`. */
  private low = 0;
  private high = 0;
  /** How many of those before each letter the domain meets. */
  private readonly metBefore: Int32Array;
  /** For each letter, the furthest end of a supporting arc that begins at it. */
  private readonly supportedUntil: Int32Array;

  constructor(
    private readonly store: Store,
    layers: readonly Layer[],
  ) {
    const letters = layers.reduce((most, layer) => Math.max(most, layer.letterCount), 0);
    this.metBefore = new Int32Array(letters + 1);
    this.supportedUntil = new Int32Array(letters);
  }

  reset(layer: Layer, x: Var): void {
    const { store, metBefore, supportedUntil } = this;
    const { cuts } = layer;
    let letter = (this.low = layer.letterOf(store.min(x)));
    metBefore[letter] = 0;
    for (; cuts[letter] <= store.max(x); letter++) {
      const isMet = store.intersects(x, cuts[letter], cuts[letter + 1] - 1);
      metBefore[letter + 1] = metBefore[letter] + (isMet ? 1 : 0);
      supportedUntil[letter] = 0;
    }
    this.high = letter;
  }

  /** Counts the arc's values as supported. Returns false if the domain has none of them. */
  take(layer: Layer, arc: number): boolean {
    const first = Math.max(layer.firstLetter[arc], this.low);
    const end = Math.min(layer.endLetter[arc], this.high);
    if (first >= end || this.metBefore[end] === this.metBefore[first]) return false;
    if (end > this.supportedUntil[first]) this.supportedUntil[first] = end;
    return true;
  }

  removeUnsupported({ cuts }: Layer, x: Var, reason: Reason, detail: number): boolean {
    const { store, supportedUntil, low, high } = this;
    for (let letter = low, until = low; letter < high; letter++) {
      until = Math.max(until, supportedUntil[letter]);
      if (letter < until) continue;
      const from = cuts[letter];
      while (letter + 1 < high && supportedUntil[letter + 1] === 0) letter++;
      if (!store.removeRange(x, from, cuts[letter + 1] - 1, reason, detail)) return false;
    }
    return true;
  }
}
