import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { CHECK_TIME } from '../engine/propagator.ts';
import { CheckRunner } from '../reification/check-runner.ts';

/**
 * Counts what watches save. It keeps the queue that the checks would be in if every change woke
 * them, and tells of each one whose turn passes while it sleeps.
 */
export class SparedChecks {
  private readonly checksOver: (number[] | undefined)[] = [];
  private readonly isWaiting: Uint8Array;
  private waiting: number[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly onSpared: (check: number) => void,
  ) {
    this.isWaiting = new Uint8Array(engine.propagators.length);
    for (const propagator of engine.propagators) {
      if (!(propagator instanceof CheckRunner) || !propagator.plan.watched) continue;
      for (const x of propagator.scope) (this.checksOver[x] ??= []).push(propagator.id);
    }
  }

  noteChange(x: Var): void {
    const checks = this.checksOver[x];
    if (checks === undefined) return;
    for (const check of checks) {
      if (this.isWaiting[check] === 1 || !this.engine.scheduler.isActive(check)) continue;
      this.isWaiting[check] = 1;
      this.waiting.push(check);
    }
  }

  /** That propagator is about to run. Checks take their turns by their ids, after all the rest. */
  reach(propagator: number): void {
    if (this.waiting.length === 0) return;
    if (this.engine.propagators[propagator].priority === CHECK_TIME) this.passUpTo(propagator);
  }

  reachFixpoint(): void {
    if (this.waiting.length > 0) this.passUpTo(Infinity);
  }

  forget(): void {
    for (const check of this.waiting) this.isWaiting[check] = 0;
    this.waiting.length = 0;
  }

  private passUpTo(running: number): void {
    this.waiting = this.waiting.filter((check) => {
      if (check > running) return true;
      this.isWaiting[check] = 0;
      if (check < running && this.engine.scheduler.isActive(check)) this.onSpared(check);
      return false;
    });
  }
}
