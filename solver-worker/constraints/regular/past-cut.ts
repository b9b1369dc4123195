import { type Layer, levelOffsets } from '../../algorithms/layered-graph.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Past, Reason } from '../../engine/reason.ts';
import { areNarrow } from '../recall.ts';
import type { Language } from './language.ts';

const FINISHES = 1;
const REACHED = 2;

/** Its detail is the pruned position, or `NO_POSITION`. */
export function recallOfNoPath(domains: Domains, language: Language): Reason['recall'] {
  if (!areNarrow(domains, language.word)) return undefined;
  let cut: PastCut | undefined;
  return (past, position) => (cut ??= new PastCut(language)).cite(past, position);
}

/** The argument of `explainNoPath`, made on past domains and without allocating. */
class PastCut {
  private readonly offsets: Int32Array;
  /** By `offsets`. No state is marked as both. */
  private readonly marks: Uint8Array;

  /** The values that the layer in hand may read. If they fit its word of bits, `present` has them. */
  private x: Var = 0;
  private min = 0;
  private max = 0;
  private present = 0;

  constructor(private readonly language: Language) {
    this.offsets = levelOffsets(language.graph);
    this.marks = new Uint8Array(this.offsets[language.word.length + 1]);
  }

  cite(past: Past, position: number): void {
    const { offsets, marks } = this;
    const { word, graph } = this.language;
    marks.fill(0);
    graph.accepting.forEach((accepts, state) => {
      if (accepts) marks[offsets[word.length] + state] = FINISHES;
    });
    for (let i = word.length - 1; i >= 0; i--) this.markFinishing(past, i, i === position);
    marks[graph.start] = REACHED;
    for (let i = 0; i < word.length; i++) this.cutAndAdvance(past, i, i === position);
  }

  private markFinishing(past: Past, i: number, isPruned: boolean): void {
    const { marks } = this;
    const layer = this.language.graph.layers[i];
    const { firstArc, target } = layer;
    const [here, next] = [this.offsets[i], this.offsets[i + 1]];
    this.focus(past, i, isPruned);
    for (let state = 0; state < layer.width; state++) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        if (marks[next + target[arc]] === 0 || !this.reads(past, layer, arc)) continue;
        marks[here + state] = FINISHES;
        break;
      }
    }
  }

  /** Cites the arcs from a reached state to a finishing one, and follows the others. */
  private cutAndAdvance(past: Past, i: number, isPruned: boolean): void {
    const { marks } = this;
    const x = this.language.word[i];
    const layer = this.language.graph.layers[i];
    const { base, bits, firstArc, target, width } = layer;
    const [here, next] = [this.offsets[i], this.offsets[i + 1]];
    const [least, greatest] = [past.rootMin(x), past.rootMax(x)];
    const isNarrow = least >= base && greatest <= base + 31;
    let barred = 0;
    if (isPruned) this.focus(past, i, true);
    for (let state = 0; state < width && !isPruned; state++) {
      if (marks[here + state] !== REACHED) continue;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        if (marks[next + target[arc]] !== FINISHES) continue;
        if (isNarrow) barred |= bits[arc];
        else past.lacks(x, layer.least(arc), layer.greatest(arc));
      }
    }
    let allowed = 0;
    for (let value = least; isNarrow && value <= greatest; value++) {
      if ((barred & (1 << (value - base))) !== 0) past.lacks(x, value);
      else if (past.whenLost(x, value) >= 0) allowed |= 1 << (value - base);
    }
    for (let state = 0; state < width; state++) {
      if (marks[here + state] !== REACHED) continue;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        if (marks[next + target[arc]] !== 0) continue;
        let isOpen = (bits[arc] & allowed) !== 0;
        if (isPruned) isOpen = this.reads(past, layer, arc);
        else if (!isNarrow) isOpen = layer.least(arc) <= greatest && layer.greatest(arc) >= least;
        if (isOpen) marks[next + target[arc]] = REACHED;
      }
    }
  }

  /** The pruned position reads only the values that go. */
  private focus(past: Past, i: number, isPruned: boolean): void {
    const { base } = this.language.graph.layers[i];
    const x = (this.x = this.language.word[i]);
    this.min = isPruned ? Math.max(past.from, past.min(x)) : past.min(x);
    this.max = isPruned ? Math.min(past.to, past.max(x)) : past.max(x);
    this.present = 0;
    if (this.min < base || this.max > base + 31) return;
    for (let value = this.min; value <= this.max; value++)
      if (past.contains(x, value)) this.present |= 1 << (value - base);
  }

  private reads(past: Past, layer: Layer, arc: number): boolean {
    if (this.present !== 0) return (layer.bits[arc] & this.present) !== 0;
    const last = Math.min(layer.greatest(arc), this.max);
    for (let value = Math.max(layer.least(arc), this.min); value <= last; value++)
      if (past.contains(this.x, value)) return true;
    return false;
  }
}
