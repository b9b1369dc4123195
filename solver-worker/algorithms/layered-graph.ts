import { bitSpan } from '../engine/bits.ts';
import { MAX_INT, MIN_INT } from '../engine/limits.ts';
import { normalizeRanges, type Range, subtractRanges } from '../engine/ranges.ts';

/** State 0 of every level is where a word ends up that finds no arc. */
export const DEAD = 0;

export const ALL_VALUES: Range = [MIN_INT, MAX_INT];

/** Reading any of `values` in state `from` can lead to state `to`, a level further. */
export interface Arc {
  readonly from: number;
  readonly values: Range;
  readonly to: number;
}

/**
 * The arcs of one variable. Their ends cut the integers into letters: runs of values that no arc
 * tells apart. So wide labels and wide domains cost no more than narrow ones.
 */
export class Layer {
  /** Letter a is the values from `cuts[a]` up to just below `cuts[a + 1]`. */
  readonly cuts: Int32Array;
  readonly letterCount: number;
  /** The arcs of a state are numbered from `firstArc[state]`, in the order of their values. */
  readonly firstArc: Int32Array;
  /** An arc reads the letters from its first up to just below its end. */
  readonly firstLetter: Int32Array;
  readonly endLetter: Int32Array;
  readonly target: Int32Array;
  /** Which of the 32 values from `base` on each arc reads. They lie around the middle cuts. */
  readonly bits: Int32Array;
  readonly base: number;

  /** @param width The states before it, `DEAD` included. */
  constructor(
    readonly width: number,
    given: readonly Arc[],
  ) {
    const arcs = joined(given);
    const cuts = new Set([MIN_INT, MAX_INT + 1]);
    for (const { values } of arcs) cuts.add(values[0]).add(values[1] + 1);
    this.cuts = Int32Array.from(cuts).sort();
    this.letterCount = cuts.size - 1;
    this.firstLetter = Int32Array.from(arcs, ({ values }) => this.letterOf(values[0]));
    this.endLetter = Int32Array.from(arcs, ({ values }) => this.letterOf(values[1]) + 1);
    this.target = Int32Array.from(arcs, ({ to }) => to);
    const middle = Math.floor((this.cuts[1] + this.cuts[this.letterCount - 1]) / 2);
    const base = Math.max(MIN_INT, Math.min(middle - 16, MAX_INT - 31)) | 0;
    this.base = base;
    this.bits = Int32Array.from(arcs, ({ values }) => {
      const [from, to] = [Math.max(values[0] - base, 0), Math.min(values[1] - base, 31)];
      return from <= to ? bitSpan(from, to) : 0;
    });
    this.firstArc = new Int32Array(width + 1);
    for (const { from } of arcs) this.firstArc[from + 1]++;
    for (let state = 0; state < width; state++) this.firstArc[state + 1] += this.firstArc[state];
  }

  /** What a pass over it costs. */
  get size(): number {
    return this.width + this.target.length;
  }

  letterOf(value: number): number {
    const { cuts } = this;
    let low = 0;
    for (let high = this.letterCount - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (cuts[middle] <= value) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  least(arc: number): number {
    return this.cuts[this.firstLetter[arc]];
  }

  greatest(arc: number): number {
    return this.cuts[this.endLetter[arc]] - 1;
  }

  /** Whether an arc reads one of `values`. */
  reads(arc: number, values: readonly Range[]): boolean {
    const least = this.least(arc);
    for (const range of values) if (range[1] >= least) return range[0] <= this.greatest(arc);
    return false;
  }

  private arcsFrom(from: number): Arc[] {
    const arcs: Arc[] = [];
    for (let arc = this.firstArc[from]; arc < this.firstArc[from + 1]; arc++)
      arcs.push({ from, values: [this.least(arc), this.greatest(arc)], to: this.target[arc] });
    return arcs;
  }

  /** The arcs of a state, and one to `DEAD` for each run of values that has none. */
  totalArcsFrom(from: number): Arc[] {
    const arcs = this.arcsFrom(from);
    const unread = subtractRanges([ALL_VALUES], normalizeRanges(arcs.map(({ values }) => values)));
    return [...arcs, ...unread.map((values) => ({ from, values, to: DEAD }))];
  }
}

/** Sorted, within the engine's integers, and with neighbours that go the same way made one. */
function joined(given: readonly Arc[]): Arc[] {
  const arcs: Arc[] = [];
  const sorted = given.toSorted((a, b) => a.from - b.from || a.values[0] - b.values[0]);
  for (const { from, values, to } of sorted) {
    let least = Math.max(values[0], MIN_INT);
    const greatest = Math.min(values[1], MAX_INT);
    if (least > greatest) continue;
    const last = arcs.at(-1);
    if (last?.from === from && last.to === to && last.values[1] + 1 === least) {
      least = last.values[0];
      arcs.pop();
    }
    arcs.push({ from, values: [least, greatest], to });
  }
  return arcs;
}

/**
 * An automaton unrolled over a word: layer i leads from the states of level i to those of level
 * i + 1. A word is accepted if it spells a path from `start` to an accepting state of the last
 * level. One `Layer` may serve at many positions.
 */
export interface LayeredGraph {
  readonly layers: readonly Layer[];
  readonly start: number;
  /** For each state of the last level. */
  readonly accepting: readonly boolean[];
}

export function widthAt({ layers, accepting }: LayeredGraph, level: number): number {
  return level < layers.length ? layers[level].width : accepting.length;
}

export function sizeOf({ layers }: LayeredGraph): number {
  return layers.reduce((size, layer) => size + layer.size, 0);
}

/** Where each level begins, and the last ends, if a state takes `1 / perCell` of a cell. */
export function levelOffsets(graph: LayeredGraph, perCell: number = 1): Int32Array {
  const offsets = new Int32Array(graph.layers.length + 2);
  for (let level = 0; level <= graph.layers.length; level++)
    offsets[level + 1] = offsets[level] + Math.ceil(widthAt(graph, level) / perCell);
  return offsets;
}

export function accepts(
  { layers, start, accepting }: LayeredGraph,
  valueAt: (position: number) => number,
): boolean {
  let states = [start];
  layers.forEach((layer, position) => {
    const value = valueAt(position);
    const next: number[] = [];
    for (const state of states) {
      for (let arc = layer.firstArc[state]; arc < layer.firstArc[state + 1]; arc++)
        if (layer.least(arc) <= value && value <= layer.greatest(arc)) next.push(layer.target[arc]);
    }
    states = next.length > 1 ? [...new Set(next)] : next;
  });
  return states.some((state) => accepting[state]);
}

/** By `levelOffsets`, 1 for each state from which these values spell a path to an accepting one. */
export function finishingStates(
  graph: LayeredGraph,
  valuesAt: (position: number) => readonly Range[],
): Uint8Array {
  const { layers, accepting } = graph;
  const offsets = levelOffsets(graph);
  const finishes = new Uint8Array(offsets[layers.length + 1]);
  finishes.set(accepting.map(Number), offsets[layers.length]);
  for (let i = layers.length - 1; i >= 0; i--) {
    const layer = layers[i];
    const values = valuesAt(i);
    for (let state = 0; state < layer.width; state++) {
      for (let arc = layer.firstArc[state]; arc < layer.firstArc[state + 1]; arc++) {
        if (finishes[offsets[i + 1] + layer.target[arc]] === 0 || !layer.reads(arc, values))
          continue;
        finishes[offsets[i] + state] = 1;
        break;
      }
    }
  }
  return finishes;
}
