import {
  explainFailureMinimally,
  explainMinimally,
  type Refuter,
} from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { lowestBit } from '../../engine/bits.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { rangesContain, rangesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { hasMatching } from '../all-different/reasons.ts';

/** An array of variables, and the index of its first. */
export interface Indexed {
  readonly variables: readonly Var[];
  readonly first: number;
}

/** Looks for a matching among the pairs that both arrays allow. */
export function inverseRefuter(f: Indexed, g: Indexed): Refuter {
  return {
    cost: 64 * f.variables.length * g.variables.length,
    refutes(domainOf) {
      const partners = f.variables.map((x, i) =>
        [...g.variables.keys()].filter(
          (j) =>
            rangesContain(domainOf(x), g.first + j) &&
            rangesContain(domainOf(g.variables[j]), f.first + i),
        ),
      );
      return !hasMatching(partners.map(rangesOf));
    },
  };
}

/**
 * One direction of `inverse`: once f[i] has lost j, g[j] loses i, and once f[i] is j, g[j] is i.
 * It remembers each domain, so a run costs only the values lost since the last.
 */
export class InverseChannel extends Propagator implements Reason {
  private readonly words: number;
  /** Per variable of f: its size when last seen, then its values as bits. */
  private readonly seen: Cell;

  constructor(
    engine: Engine,
    private readonly f: Indexed,
    private readonly g: Indexed,
  ) {
    super(engine, [...f.variables, ...g.variables], LINEAR_TIME, true);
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

  /** @param position That in g of a variable that loses a value, and otherwise that in f. */
  explain(why: Premises, position: number): Explanation {
    const { f, g } = this;
    const { claim } = why;
    if (claim?.relation === '!=') {
      const [variable, value] = [f.variables[claim.value - f.first], g.first + position];
      explainMinimally(why, inverseRefuter(f, g), (draft) => draft.lacks(variable, value));
      return { kind: 'lacks', variable, value };
    }
    const x = f.variables[position];
    if (claim?.relation === '=') {
      explainMinimally(why, inverseRefuter(f, g), (draft) => draft.bounds(x));
      return why.given();
    }
    explainFailureMinimally(why, inverseRefuter(f, g), () => undefined);
    return { kind: 'index', index: x, first: g.first, length: g.variables.length };
  }

  private pass(i: number, cell: Cell): boolean {
    const { engine, f, g } = this;
    const { trail } = engine;
    const x = f.variables[i];
    const last = g.first + g.variables.length - 1;
    if (!engine.setMin(x, g.first, this, i) || !engine.setMax(x, last, this, i)) return false;
    trail.set(cell, engine.size(x));
    for (let w = 0; w < this.words; w++) {
      const present = engine.word(x, g.first + 32 * w);
      let lost = trail.get(cell + 1 + w) & ~present;
      trail.set(cell + 1 + w, present);
      for (; lost !== 0; lost &= lost - 1) {
        const j = 32 * w + lowestBit(lost);
        if (j >= g.variables.length) break;
        if (!engine.remove(g.variables[j], f.first + i, this, j)) return false;
      }
    }
    if (!engine.isFixed(x)) return true;
    return engine.fix(g.variables[engine.min(x) - g.first], f.first + i, this, i);
  }
}
