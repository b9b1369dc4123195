import type { Engine } from '../engine/engine.ts';
import type { Learner } from './learner.ts';

export class Payoff {
  constructor(
    readonly engine: Engine,
    readonly learner: Learner,
  ) {}

  note(undone: number): boolean {
    return undone > 0;
  }
}
