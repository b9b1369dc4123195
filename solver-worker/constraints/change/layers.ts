import { grown } from '../../engine/arrays.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { CountSets } from './count-sets.ts';

/** In the order of their codes in FlatZinc, from 1. */
export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** 1 if `a comparison b` holds, else 0: what the pair adds to the number of changes. */
export function changesBetween(a: number, comparison: Comparison, b: number): number {
  if (a === b) return comparison.endsWith('=') && comparison !== '!=' ? 1 : 0;
  return comparison === '!=' || comparison.startsWith(a < b ? '<' : '>') ? 1 : 0;
}

/** The numbers of the working sets. From `ABOVE` on there is one for each piece of a layer. */
const BELOW = 0;
const ABOVE = 1;

/**
 * For each variable and each of its values, the numbers of changes that the sequence can have up to
 * there. A layer is one variable's domain, cut into pieces whose values share one set of counts.
 */
export class Layers {
  /** By piece. The set numbered `total` holds the counts of the whole sequence. */
  readonly counts = new CountSets();
  total = 0;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  /** The first piece of each layer, and one past the last piece. */
  readonly firstPieces: Int32Array;

  private readonly working = new CountSets();
  /** What a pair adds when its earlier value is below, equal to or above its later one. */
  private readonly rising: number;
  private readonly level: number;
  private readonly falling: number;
  private pieceCount = 0;
  private layer = 0;

  /** @param backwards Whether `variables` is the sequence read from its end. */
  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    comparison: Comparison,
    backwards: boolean = false,
  ) {
    this.firstPieces = new Int32Array(variables.length + 1);
    const step = backwards ? -1 : 1;
    this.rising = changesBetween(0, comparison, step);
    this.level = changesBetween(0, comparison, 0);
    this.falling = changesBetween(step, comparison, 0);
  }

  compute(): void {
    const { counts, firstPieces } = this;
    const { length } = this.variables;
    this.pieceCount = 0;
    for (this.layer = 0; this.layer < length; this.layer++) {
      if (this.layer === 0) this.start();
      else this.extend(firstPieces[this.layer - 1], firstPieces[this.layer]);
      firstPieces[this.layer + 1] = this.pieceCount;
    }
    const total = (this.total = this.pieceCount);
    counts.clear(total);
    if (length === 0) return counts.add(total, 0, 0);
    for (let piece = firstPieces[length - 1]; piece < total; piece++) {
      counts.addAll(total, counts, piece, 0);
    }
  }

  /** Writes into `values` an assignment with `count` changes, which must be in the total. */
  trace(count: number, values: Int32Array): void {
    const last = this.variables.length - 1;
    if (last < 0) return;
    let piece = this.firstPieces[last];
    while (!this.counts.has(piece, count)) piece++;
    values[last] = this.ends[piece];
    for (let layer = last - 1; layer >= 0; layer--) count = this.traceBack(layer, count, values);
  }

  private traceBack(layer: number, count: number, values: Int32Array): number {
    const { counts, starts, ends, rising, level, falling } = this;
    const later = values[layer + 1];
    for (let piece = this.firstPieces[layer]; ; piece++) {
      values[layer] = ends[piece];
      if (ends[piece] > later && counts.has(piece, count - falling)) return count - falling;
      values[layer] = starts[piece];
      if (starts[piece] < later && counts.has(piece, count - rising)) return count - rising;
      values[layer] = later;
      const isInside = starts[piece] <= later && later <= ends[piece];
      if (isInside && counts.has(piece, count - level)) return count - level;
    }
  }

  private start(): void {
    const { domains } = this;
    const x = this.variables[0];
    for (let from = domains.min(x); from <= domains.max(x);) {
      const to = domains.runEnd(x, from);
      this.counts.clear(this.pieceCount);
      this.counts.add(this.pieceCount, 0, 0);
      this.keep(from, to);
      from = domains.next(x, to);
    }
  }

  /** Sweeps upwards over the pieces `first..end - 1` of the layer before. */
  private extend(first: number, end: number): void {
    const { counts, working } = this;
    const above = ABOVE - first;
    working.clear(above + end);
    for (let piece = end - 1; piece >= first; piece--) {
      working.clear(above + piece);
      working.addAll(above + piece, working, above + piece + 1, 0);
      working.addAll(above + piece, counts, piece, 0);
    }
    working.clear(BELOW);
    let from = -Infinity;
    for (let piece = first; piece < end; piece++) {
      const start = this.starts[piece];
      const last = this.ends[piece];
      this.addPieces(from, start - 1, -1, above + piece);
      this.addPieces(start, start, piece, above + (start < last ? piece : piece + 1));
      working.addAll(BELOW, counts, piece, 0);
      this.addPieces(start + 1, last - 1, piece, above + piece);
      if (start < last) this.addPieces(last, last, piece, above + piece + 1);
      from = last + 1;
    }
    this.addPieces(from, Infinity, -1, above + end);
  }

  /** For values that have the same earlier pieces below them, `equal` to them and `above` them. */
  private addPieces(from: number, to: number, equal: number, above: number): void {
    const { domains, counts, working } = this;
    const x = this.variables[this.layer];
    const last = Math.min(to, domains.max(x));
    for (let start = domains.next(x, from - 1); start <= last;) {
      const end = Math.min(domains.runEnd(x, start), last);
      const piece = this.pieceCount;
      counts.clear(piece);
      counts.addAll(piece, working, BELOW, this.rising);
      if (equal >= 0) counts.addAll(piece, counts, equal, this.level);
      counts.addAll(piece, working, above, this.falling);
      this.keep(start, end);
      start = domains.next(x, end);
    }
  }

  /** Keeps the counts just written as a new piece, or lengthens the last one if they are its own. */
  private keep(start: number, end: number): void {
    const piece = this.pieceCount;
    const adjoins = piece > this.firstPieces[this.layer] && this.ends[piece - 1] === start - 1;
    if (adjoins && this.counts.areEqual(piece - 1, piece)) {
      this.ends[piece - 1] = end;
      return;
    }
    if (piece === this.starts.length) {
      this.starts = grown(this.starts, 0);
      this.ends = grown(this.ends, 0);
    }
    this.starts[piece] = start;
    this.ends[piece] = end;
    this.pieceCount++;
  }
}
