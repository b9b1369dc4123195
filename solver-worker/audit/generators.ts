import fc from 'fast-check';
import { rangesOf } from '../engine/ranges.ts';
import type { IntegerSet } from '../flatzinc/model.ts';
import type { Argument, Instance, Term } from './instance.ts';

/** A variable still to be numbered. It may turn out to be an earlier one from the same `pool`. */
interface VariableSketch {
  readonly values: readonly number[];
  readonly pool?: string;
  readonly repeats?: number | null;
}

export type TermSketch = number | VariableSketch;
export type ArgumentSketch = TermSketch | IntegerSet | readonly TermSketch[];

export interface TermOptions {
  readonly min?: number;
  readonly max?: number;
  /** The most values in a domain. */
  readonly size?: number;
  readonly holes?: boolean;
  readonly constants?: boolean;
  readonly repeats?: boolean;
}

export interface LengthOptions {
  readonly minLength?: number;
  readonly maxLength?: number;
}

/** A variable, now and then a constant or a variable that was used before. */
export function term(options: TermOptions = {}): fc.Arbitrary<TermSketch> {
  const { min = -1, max = 3, size = 4, holes = true, constants = true, repeats = true } = options;
  const value = fc.noBias(fc.integer({ min, max }));
  const interval = fc.tuple(value, value).map(([a, b]) => {
    const length = Math.min(Math.abs(a - b) + 1, size);
    return Array.from({ length }, (_, i) => Math.min(a, b) + i);
  });
  const scattered = fc
    .noBias(fc.array(value, { minLength: 2, maxLength: size + 2 }))
    .map((values) => [...new Set(values)].slice(0, size).sort((a, b) => a - b));
  const variable = fc.record({
    values: holes ? fc.oneof(interval, scattered) : interval,
    pool: fc.constant(`${min}..${max}`),
    repeats: repeats ? rarely(fc.nat(7), fc.constant(null), 15) : fc.constant(null),
  });
  return constants ? rarely<TermSketch>(value, variable, 9) : variable;
}

export function terms(options: TermOptions & LengthOptions = {}): fc.Arbitrary<TermSketch[]> {
  return listOf(term(options), options);
}

/** A Boolean is a term in 0..1. */
export function bool(options: TermOptions = {}): fc.Arbitrary<TermSketch> {
  return term({ ...options, min: 0, max: 1 });
}

export function bools(options: TermOptions & LengthOptions = {}): fc.Arbitrary<TermSketch[]> {
  return listOf(bool(options), options);
}

export function integerSet(min: number, max: number): fc.Arbitrary<IntegerSet> {
  return listOf(fc.integer({ min, max })).map((values) => ({ ranges: rangesOf(values) }));
}

/** Lists of one length, one for each column: the origins, durations and heights of tasks, say. */
export function columns<T>(
  cells: readonly fc.Arbitrary<T>[],
  lengths: LengthOptions = {},
): fc.Arbitrary<T[][]> {
  return listOf(fc.tuple(...cells), lengths).map((rows) =>
    cells.map((_, column) => rows.map((row) => row[column])),
  );
}

/** Mostly long, since little happens in a list of one. */
export function listOf<T>(item: fc.Arbitrary<T>, lengths: LengthOptions = {}): fc.Arbitrary<T[]> {
  const { minLength = 0, maxLength = Math.max(4, minLength) } = lengths;
  const any = fc.array(item, { minLength, maxLength });
  const long = fc.array(item, { minLength: Math.max(minLength, maxLength - 1), maxLength });
  return fc.oneof({ withCrossShrink: true }, any, long);
}

/** Shrinks towards the usual. */
function rarely<T>(rare: fc.Arbitrary<T>, usual: fc.Arbitrary<T>, odds: number): fc.Arbitrary<T> {
  return fc.noBias(fc.oneof({ arbitrary: usual, weight: odds }, { arbitrary: rare, weight: 1 }));
}

/** Numbers the variables, and trims the widest domains until `space` assignments are left. */
export function toInstance(sketches: readonly ArgumentSketch[], space: number): Instance {
  const domains: number[][] = [];
  const pools = new Map<string | undefined, number[]>();
  const seen = new Map<VariableSketch, number>();
  const toTerm = (sketch: TermSketch): Term => {
    if (typeof sketch === 'number') return sketch;
    const pool = pools.get(sketch.pool) ?? [];
    const { repeats = null } = sketch;
    const earlier = repeats === null ? seen.get(sketch) : pool[repeats % pool.length];
    if (earlier !== undefined) return { variable: earlier };
    const variable = domains.push([...sketch.values]) - 1;
    pools.set(sketch.pool, [...pool, variable]);
    seen.set(sketch, variable);
    return { variable };
  };
  const args = sketches.map((sketch): Argument => {
    if (Array.isArray(sketch)) return sketch.map(toTerm);
    return typeof sketch === 'object' && 'ranges' in sketch ? sketch : toTerm(sketch as TermSketch);
  });
  for (let turn = 0; domains.reduce((size, { length }) => size * length, 1) > space; turn++) {
    const widest = domains.reduce((a, b) => (b.length >= a.length ? b : a));
    widest.splice(turn % 2 === 0 ? -1 : 0, 1);
  }
  return { domains, args };
}
