import type { Analysis } from './analysis.ts';

/** The trial lasts so many conflicts, or so many resolutions if that is sooner. */
const TRIAL_CONFLICTS = 300;
const TRIAL_RESOLUTIONS = 60_000;
/** From this share of the trial on, as great a share of what is enough is demanded. */
const FIRST_VERDICT = 1 / 3;
/** It pays if this share of conflicts jumps back, or if nogoods leave out this share of levels. */
const ENOUGH_JUMPS = 0.04;
const ENOUGH_LEFT_OUT = 0.1;

/**
 * Judges whether learning pays. A nogood that rests on every decision above it says little more
 * than that its own branch failed, which plain search finds out at a fraction of the cost.
 */
export class Payoff {
  private conflicts = 0;
  private resolutions = 0;
  private jumps = 0;
  /** Summed over the conflicts: the decisions in force, and those that the nogood rests on. */
  private levelsOpen = 0;
  private levelsNeeded = 0;

  /** @param patience How many times longer than usual the trial is. */
  constructor(private readonly patience: number) {}

  /** Notes a conflict, and returns whether to go on learning. */
  note({ resolved, levels, conflictLevel }: Analysis, jumpsBack: boolean): boolean {
    this.conflicts++;
    this.resolutions += resolved.length;
    if (jumpsBack) this.jumps++;
    this.levelsOpen += conflictLevel;
    this.levelsNeeded += levels;
    const trial = Math.max(this.conflicts / TRIAL_CONFLICTS, this.resolutions / TRIAL_RESOLUTIONS);
    const demand = Math.min(trial / this.patience, 1);
    return (
      demand < FIRST_VERDICT ||
      this.jumps >= demand * ENOUGH_JUMPS * this.conflicts ||
      this.levelsNeeded <= (1 - demand * ENOUGH_LEFT_OUT) * this.levelsOpen
    );
  }
}
