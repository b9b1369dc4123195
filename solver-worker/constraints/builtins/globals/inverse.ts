import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { lowestBit } from '../../../engine/bits.ts';
import { boundsOf } from '../../../engine/legacy.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import type { Cell } from '../../../engine/trail.ts';
import { given, lacks } from '../reasons.ts';

/** An array of variables, and the index of its first. */
export interface Indexed {
  readonly variables: readonly Var[];
  readonly first: number;
}

/**
 * One direction of `inverse`: once f[i] has lost j, g[j] loses i, and once f[i] is j, g[j] is i.
 * It remembers each domain, so a run costs only the values lost since the last.
 */
export class InverseChannel extends Propagator {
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

  private pass(i: number, cell: Cell): boolean {
    const { engine, f, g } = this;
    const { trail } = engine;
    const x = f.variables[i];
    const last = g.first + g.variables.length - 1;
    engine.tracer?.because({
      kind: 'index',
      variables: [x],
      values: [g.first, last],
      premises: [],
    });
    if (!engine.setMin(x, g.first) || !engine.setMax(x, last)) return false;
    trail.set(cell, engine.size(x));
    for (let w = 0; w < this.words; w++) {
      const present = engine.word(x, g.first + 32 * w);
      let lost = trail.get(cell + 1 + w) & ~present;
      trail.set(cell + 1 + w, present);
      for (; lost !== 0; lost &= lost - 1) {
        const j = 32 * w + lowestBit(lost);
        if (j >= g.variables.length) break;
        engine.tracer?.because(lacks(x, g.first + j));
        if (!engine.remove(g.variables[j], f.first + i)) return false;
      }
    }
    if (!engine.isFixed(x)) return true;
    engine.tracer?.because(given(engine, [boundsOf(x)]));
    return engine.fix(g.variables[engine.min(x) - g.first], f.first + i);
  }
}
