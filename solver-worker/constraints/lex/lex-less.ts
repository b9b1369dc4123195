import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_MAX, ON_MIN, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { explainOrdered } from '../increasing/chain.ts';
import { firstUntied, type Order, orderRefuter } from './order.ts';
import { explainOutOfOrder, recallAbove, recallOutOfOrder } from './out-of-order.ts';

/** x comes before y in dictionary order. Domain consistent (Frisch and others, 2002). */
export class LexLess extends Propagator implements Reason {
  /** The positions before this one are forced to be equal. */
  private readonly tied: Cell;

  constructor(
    engine: Engine,
    private readonly order: Order,
  ) {
    super(engine, [...order.x, ...order.y], LINEAR_TIME, true);
    this.tied = engine.trail.allocate(1, 0);
  }

  attach(): void {
    this.wakeOn(ON_MIN, this.order.x);
    this.wakeOn(ON_MAX, this.order.y);
  }

  propagate(): boolean {
    const { engine, order } = this;
    const { x, y, allowsTie } = order;
    let at = engine.trail.get(this.tied);
    for (; at < x.length && engine.min(x[at]) >= engine.max(y[at]); at++) {
      if (!this.separate(at, 0)) return false;
    }
    engine.trail.set(this.tied, at);
    if (at === x.length) return allowsTie ? this.retire() : engine.fail(this, at);

    // A tie here is allowed only if the rest can still be in order.
    const next = firstUntied(engine, order, at + 1);
    const restFits = next < x.length ? engine.min(x[next]) < engine.max(y[next]) : allowsTie;
    if (!this.separate(at, restFits ? 0 : 1)) return false;
    return engine.max(x[at]) >= engine.min(y[at]) || this.retire();
  }

  /** The positions before `at` cannot put x first; if a tie at `at` is ruled out, nor can those after. */
  explain(why: Premises, at: number): Explanation {
    const { engine, order } = this;
    const { x, y } = order;
    const { claim } = why;
    if (claim === null) return explainOutOfOrder(why, order, at);
    const lowers = claim.relation === '<=';
    const strict = claim.value !== (lowers ? engine.max(y[at]) : engine.min(x[at]));
    explainMinimally(why, orderRefuter(order), (draft) => {
      for (let i = 0; i < at; i++) explainOrdered(draft, y[i], 0, x[i]);
      if (lowers) draft.max(y[at]);
      else draft.min(x[at]);
      if (!strict) return;
      const next = firstUntied(engine, order, at + 1);
      for (let i = at + 1; i < next; i++) explainOrdered(draft, y[i], 0, x[i]);
      if (next < x.length) explainOrdered(draft, y[next], 1, x[next]);
    });
    return { kind: 'lex', pair: [x[at], y[at]], position: order.positions[at], strict };
  }

  recall(past: Past, at: number): void {
    const { order } = this;
    const { x, y } = order;
    const { relation, value } = past;
    for (let i = 0; i < at; i++) recallAbove(past, order, i, 0);
    if (at === x.length) return;
    const strict = relation === '<=' ? past.max(y[at]) > value : past.min(x[at]) < value;
    if (relation === '<=') past.atMost(y[at], strict ? value + 1 : value);
    else past.atLeast(x[at], strict ? value - 1 : value);
    if (strict) recallOutOfOrder(past, order, at + 1);
  }

  private separate(at: number, gap: number): boolean {
    const { engine } = this;
    const x = this.order.x[at];
    const y = this.order.y[at];
    return (
      engine.setMax(x, engine.max(y) - gap, this, at) &&
      engine.setMin(y, engine.min(x) + gap, this, at)
    );
  }
}
