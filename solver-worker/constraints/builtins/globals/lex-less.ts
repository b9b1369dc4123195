import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { maxOf, minOf } from '../../../engine/legacy.ts';
import { LINEAR_TIME, ON_MAX, ON_MIN, Propagator } from '../../../engine/propagator.ts';
import type { Cell } from '../../../engine/trail.ts';
import type { Evidence } from '../../../engine/legacy.ts';

/** x comes before y in dictionary order. Domain consistent (Frisch and others, 2002). */
export class LexLess extends Propagator {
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
      if (!this.order(at, 0, at)) return false;
    }
    engine.trail.set(this.tied, at);
    if (at === x.length) {
      engine.tracer?.because(this.becauseOfPrefix(at - 1, at - 1));
      return this.allowsTie && this.retire();
    }

    // A tie here is allowed only if the rest can still be in order.
    let next = at + 1;
    while (next < x.length && engine.min(x[next]) === engine.max(y[next])) next++;
    const restFits = next < x.length ? engine.min(x[next]) < engine.max(y[next]) : this.allowsTie;
    if (!this.order(at, restFits ? 0 : 1, restFits ? at : next)) return false;
    return engine.max(x[at]) >= engine.min(y[at]) || this.retire();
  }

  private order(at: number, gap: number, lastRead: number): boolean {
    const { engine } = this;
    const x = this.x[at];
    const y = this.y[at];
    engine.tracer?.because(this.becauseOfPrefix(at, lastRead));
    return engine.setMax(x, engine.max(y) - gap) && engine.setMin(y, engine.min(x) + gap);
  }

  private becauseOfPrefix(at: number, lastRead: number): Evidence {
    const [x, y] = [this.x.slice(0, lastRead + 1), this.y.slice(0, lastRead + 1)];
    const premises = [...x.map(minOf), ...y.map(maxOf)];
    return { kind: 'lex', variables: at < 0 ? [] : [x[at], y[at]], values: [], premises };
  }
}
