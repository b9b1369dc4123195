import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_MAX, ON_MIN, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { explainOrdered } from '../increasing/chain.ts';

/** x comes before y in dictionary order. Domain consistent (Frisch and others, 2002). */
export class LexLess extends Propagator implements Reason {
  /** The positions before this one are forced to be equal. */
  private readonly tied: Cell;

  /** @param allowsTie Whether equal arrays are in order. They must be equally long. */
  constructor(
    engine: Engine,
    private readonly x: readonly Var[],
    private readonly y: readonly Var[],
    private readonly allowsTie: boolean,
  ) {
    super(engine, [...x, ...y], LINEAR_TIME, true);
    this.tied = engine.trail.allocate(1, 0);
  }

  attach(): void {
    this.wakeOn(ON_MIN, this.x);
    this.wakeOn(ON_MAX, this.y);
  }

  propagate(): boolean {
    const { engine, x, y } = this;
    let at = engine.trail.get(this.tied);
    for (; at < x.length && engine.min(x[at]) >= engine.max(y[at]); at++) {
      if (!this.order(at, 0)) return false;
    }
    engine.trail.set(this.tied, at);
    if (at === x.length) return this.allowsTie ? this.retire() : engine.fail(this, at);

    // A tie here is allowed only if the rest can still be in order.
    const next = this.firstUntied(at + 1);
    const restFits = next < x.length ? engine.min(x[next]) < engine.max(y[next]) : this.allowsTie;
    if (!this.order(at, restFits ? 0 : 1)) return false;
    return engine.max(x[at]) >= engine.min(y[at]) || this.retire();
  }

  /** The positions before `at` cannot put x first; if a tie at `at` is ruled out, nor can those after. */
  explain(why: Premises, at: number): Explanation {
    const { engine, x, y } = this;
    const { claim } = why;
    explainMinimally(why, this.refuter(), (draft) => {
      for (let i = 0; i < at; i++) explainOrdered(draft, y[i], 0, x[i]);
      if (claim === null) return;
      const lowers = claim.relation === '<=';
      if (lowers) draft.max(y[at]);
      else draft.min(x[at]);
      if (claim.value === (lowers ? engine.max(y[at]) : engine.min(x[at]))) return;
      const next = this.firstUntied(at + 1);
      for (let i = at + 1; i < next; i++) explainOrdered(draft, y[i], 0, x[i]);
      if (next < x.length) explainOrdered(draft, y[next], 1, x[next]);
    });
    const deciding = Math.min(at, x.length - 1);
    return { kind: 'lex', pair: deciding < 0 ? [] : [x[deciding], y[deciding]] };
  }

  /** The first position from `from` on where the least x and the greatest y differ. */
  private firstUntied(from: number): number {
    const { engine, x, y } = this;
    let at = from;
    while (at < x.length && engine.min(x[at]) === engine.max(y[at])) at++;
    return at;
  }

  private order(at: number, gap: number): boolean {
    const { engine } = this;
    const x = this.x[at];
    const y = this.y[at];
    return (
      engine.setMax(x, engine.max(y) - gap, this, at) &&
      engine.setMin(y, engine.min(x) + gap, this, at)
    );
  }

  /** Compares the least x with the greatest y. */
  private refuter(): Refuter {
    const { x, y, allowsTie } = this;
    return {
      cost: 16 * x.length,
      refutes(domainOf) {
        for (let i = 0; i < x.length; i++) {
          const least = domainOf(x[i]).at(0)?.[0] ?? Infinity;
          const greatest = domainOf(y[i]).at(-1)?.[1] ?? -Infinity;
          if (least !== greatest) return least > greatest;
        }
        return !allowsTie;
      },
    };
  }
}
