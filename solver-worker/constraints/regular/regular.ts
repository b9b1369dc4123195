import { ValueMarks } from '../../algorithms/value-marks.ts';
import { lowestBit } from '../../engine/bits.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import { type Range, rangesContain, rangesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';

/** A reason that would read more transitions than this names whole domains instead. */
const MOST_TRANSITIONS_READ = 100_000;

/** States and symbols count from 1, and state 0 is failure. */
export interface Automaton {
  readonly stateCount: number;
  readonly symbolCount: number;
  /** State after state, where each symbol leads. */
  readonly transitions: readonly number[];
  readonly start: number;
  readonly accepting: readonly Range[];
}

/**
 * The automaton accepts the variables. Domain consistent (Pesant, 2004): layer i holds the states
 * that can be reached before variable i and still lead to acceptance. A run sweeps forwards and
 * backwards, but only over the steps whose variable or layers have changed.
 */
export class Regular extends Propagator implements Reason {
  private readonly transitions: Int32Array;
  private readonly words: number;
  private readonly layers: Cell;
  /** Each variable's size when its step was last revised. */
  private readonly sizes: Cell;
  private readonly stale: Uint8Array;
  private readonly reached: Int32Array;
  private readonly supported = new ValueMarks();

  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly automaton: Automaton,
  ) {
    super(engine, variables, SUPERLINEAR_TIME, true);
    const { trail } = engine;
    const { stateCount, start, accepting } = automaton;
    const last = variables.length;
    this.transitions = Int32Array.from(automaton.transitions);
    this.words = (stateCount >> 5) + 1;
    this.layers = trail.allocate((last + 1) * this.words, 0);
    this.sizes = trail.allocate(last, 0);
    this.stale = new Uint8Array(last);
    this.reached = new Int32Array(this.words);
    for (let state = 1; state <= stateCount; state++) {
      const lastLayer = rangesContain(accepting, state) ? last : last - 1;
      for (let layer = state === start ? 0 : 1; layer <= lastLayer; layer++) {
        const cell = this.layers + layer * this.words + (state >> 5);
        trail.set(cell, trail.get(cell) | (1 << state));
      }
    }
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, stale } = this;
    for (let i = 0; i < scope.length; i++) {
      stale[i] = engine.size(scope[i]) === engine.trail.get(this.sizes + i) ? 0 : 1;
    }
    for (let i = 0; i < scope.length; i++) if (stale[i] === 1 && !this.revise(i)) return false;
    for (let i = scope.length - 1; i >= 0; i--) if (stale[i] === 1 && !this.revise(i)) return false;
    return true;
  }

  explain(why: Premises, position: number): Explanation {
    const { scope, automaton } = this;
    // A bound only keeps a variable among the symbols.
    if (why.claim === null) {
      if (scope.length * automaton.transitions.length <= MOST_TRANSITIONS_READ)
        explainRejection(why, automaton, scope, position);
      else for (const x of scope.toSpliced(position, 1)) why.domain(x);
    }
    return { kind: 'no-word', word: scope };
  }

  /** Keeps the states of layers i and i + 1, and the values of variable i, that a transition joins. */
  private revise(i: number): boolean {
    const { engine, words, reached, supported, stale, transitions } = this;
    const { trail } = engine;
    const { symbolCount } = this.automaton;
    const x = this.scope[i];
    const here = this.layers + i * words;
    const next = here + words;
    if (!engine.setMin(x, 1, this, i) || !engine.setMax(x, symbolCount, this, i)) return false;
    const min = engine.min(x);
    const max = engine.max(x);
    supported.cover(min, max);

    for (let w = 0; w < words; w++) reached[w] = 0;
    for (let w = 0; w < words; w++) {
      let leaving = 0;
      for (let states = trail.get(here + w); states !== 0; states &= states - 1) {
        const row = (32 * w + lowestBit(states) - 1) * symbolCount - 1;
        for (let symbol = min; symbol <= max; symbol++) {
          const target = transitions[row + symbol];
          if ((trail.get(next + (target >> 5)) & (1 << target)) === 0) continue;
          if (!engine.contains(x, symbol)) continue;
          leaving |= states & -states;
          reached[target >> 5] |= 1 << target;
          supported.mark(symbol);
        }
      }
      if (i > 0 && leaving !== trail.get(here + w)) stale[i - 1] = 1;
      trail.set(here + w, leaving);
    }
    for (let w = 0; w < words; w++) {
      if (i + 1 < stale.length && reached[w] !== trail.get(next + w)) stale[i + 1] = 1;
      trail.set(next + w, reached[w]);
    }
    stale[i] = 0;
    if (!supported.removeUnmarked(engine, x, this, i)) return false;
    trail.set(this.sizes + i, engine.size(x));
    return true;
  }
}

/**
 * No word is accepted with a removed symbol at `position`. Going forwards, it names a lost symbol
 * only if that leads to a state from which the domains reach acceptance (Gange and others, 2011).
 */
function explainRejection(
  why: Premises,
  automaton: Automaton,
  word: readonly Var[],
  position: number,
): void {
  const { domains } = why;
  const { stateCount, symbolCount, transitions, start, accepting } = automaton;
  const states = Array.from({ length: stateCount }, (_, i) => i + 1);
  const symbols = Array.from({ length: symbolCount }, (_, i) => i + 1);
  const target = (state: number, symbol: number): number =>
    transitions[(state - 1) * symbolCount + symbol - 1];
  const has = (i: number, symbol: number): boolean =>
    i === position ? rangesContain(why.removed, symbol) : domains.contains(word[i], symbol);

  const width = stateCount + 1;
  const accepts = new Uint8Array((word.length + 1) * width);
  for (const state of states)
    if (rangesContain(accepting, state)) accepts[word.length * width + state] = 1;
  for (let i = word.length - 1; i > 0; i--) {
    for (const symbol of symbols) {
      if (!has(i, symbol)) continue;
      for (const state of states)
        accepts[i * width + state] |= accepts[(i + 1) * width + target(state, symbol)];
    }
  }

  let reached = states.filter((state) => state === start);
  const isReached = new Uint8Array(width);
  word.forEach((x, i) => {
    const possible = i === position ? why.removed : domains.declared(x);
    const barred = [];
    isReached.fill(0);
    for (const symbol of symbols) {
      if (!rangesContain(possible, symbol)) continue;
      if (reached.some((state) => accepts[(i + 1) * width + target(state, symbol)] === 1))
        barred.push(symbol);
      else for (const state of reached) isReached[target(state, symbol)] = 1;
    }
    for (const [from, to] of rangesOf(barred)) why.lacks(x, from, to);
    reached = states.filter((state) => isReached[state] === 1);
  });
}
