import {
  explainFailureMinimally,
  explainMinimally,
  type Refuter,
} from '../../algorithms/deletion-filter.ts';
import { lowestBit } from '../../engine/bits.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { type Indexed, inverseRefuter } from './pairs.ts';

/**
 * One direction of `inverse`: once f[i] has lost j, g[j] loses i, and once f[i] is j, g[j] is i.
 * It remembers each domain, so a run costs only the values lost since the last.
 */
export class InverseChannel extends Propagator {
  private readonly refuter: Refuter;
  private readonly words: number;
  /** Per variable of f: its size when last seen, then its values as bits. */
  private readonly seen: Cell;

  private readonly isIndex: Reason = {
    explain: (why, i) => {
      const { f, g } = this;
      explainFailureMinimally(why, this.refuter, () => undefined);
      return { kind: 'index', index: f.variables[i], first: g.first, length: g.variables.length };
    },
  };
  /** The detail is `i * n + j`. */
  private readonly hasLost: Reason = {
    explain: (why, pair) => {
      const [variable, value] = [this.f.variables[this.rowOf(pair)], this.valueOfPair(pair)];
      explainMinimally(why, this.refuter, (draft) => draft.lacks(variable, value));
      return { kind: 'lacks', variable, value };
    },
    recall: (past, pair) => past.lacks(this.f.variables[this.rowOf(pair)], this.valueOfPair(pair)),
  };
  private readonly hasChosen: Reason = {
    explain: (why, i) => {
      const variable = this.f.variables[i];
      explainMinimally(why, this.refuter, (draft) => draft.bounds(variable));
      return { kind: 'points-to', variable, value: this.engine.min(variable) };
    },
    recall: (past, i) => past.bounds(this.f.variables[i]),
  };

  constructor(
    engine: Engine,
    private readonly f: Indexed,
    private readonly g: Indexed,
  ) {
    super(engine, [...f.variables, ...g.variables], LINEAR_TIME, true);
    this.refuter = inverseRefuter(f, g);
    this.words = (g.variables.length + 31) >> 5;
    this.seen = engine.trail.allocate(f.variables.length * (this.words + 1), -1);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE, this.f.variables);
  }

  propagate(): boolean {
    const { engine, words } = this;
    const { variables } = this.f;
    for (let i = 0; i < variables.length; i++) {
      const cell = this.seen + i * (words + 1);
      if (engine.size(variables[i]) !== engine.trail.get(cell) && !this.pass(i, cell)) return false;
    }
    return true;
  }

  private rowOf(pair: number): number {
    return Math.floor(pair / this.g.variables.length);
  }

  private valueOfPair(pair: number): number {
    return this.g.first + (pair % this.g.variables.length);
  }

  private pass(i: number, cell: Cell): boolean {
    const { engine, f, g, isIndex } = this;
    const { trail } = engine;
    const x = f.variables[i];
    const count = g.variables.length;
    if (
      !engine.setMin(x, g.first, isIndex, i) ||
      !engine.setMax(x, g.first + count - 1, isIndex, i)
    )
      return false;
    trail.set(cell, engine.size(x));
    for (let w = 0; w < this.words; w++) {
      const present = engine.word(x, g.first + 32 * w);
      let lost = trail.get(cell + 1 + w) & ~present;
      trail.set(cell + 1 + w, present);
      for (; lost !== 0; lost &= lost - 1) {
        const j = 32 * w + lowestBit(lost);
        if (j >= count) break;
        if (!engine.remove(g.variables[j], f.first + i, this.hasLost, i * count + j)) return false;
      }
    }
    if (!engine.isFixed(x)) return true;
    return engine.fix(g.variables[engine.min(x) - g.first], f.first + i, this.hasChosen, i);
  }
}
