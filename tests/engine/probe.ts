import { CONSTANT_TIME, Propagator } from '../../solver-worker/engine/propagator.ts';

/** A propagator that counts its runs and does whatever it is told to. */
export class Probe extends Propagator {
  runs = 0;
  act = () => true;

  constructor(
    engine,
    scope,
    private readonly events,
    priority = CONSTANT_TIME,
    idempotent = false,
  ) {
    super(engine, scope, priority, idempotent);
  }

  attach() {
    this.wakeOn(this.events);
  }

  propagate() {
    this.runs++;
    return this.act();
  }
}
