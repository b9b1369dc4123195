import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Activity } from './activity.ts';
import { Analysis } from './analysis.ts';
import { variableOf } from './atom-codes.ts';
import { type Entry, NONE } from './atom-trail.ts';
import { conflictGraph } from './conflict-graph.ts';
import { Implications, type TrailListener } from './implications.ts';
import type { Nogoods } from './nogoods.ts';
import type { ConflictGraph } from './observer.ts';

/** Records what an engine does from its present state on, and turns its failures into nogoods. */
export class Learner implements TrailListener {
  readonly implications: Implications;
  readonly analysis: Analysis;

  /** @param onOverflow Called once a branch is too long to record. */
  constructor(
    private readonly engine: Engine,
    readonly nogoods: Nogoods,
    private readonly activity: Activity | null,
    private readonly onOverflow: () => void,
  ) {
    this.implications = engine.recorder = new Implications(engine, this);
    this.analysis = new Analysis(this.implications, engine.variableCount);
    nogoods.follow(this.implications);
  }

  /** Analyses the latest failure, as `Analysis.analyse`, and credits what took part in it. */
  analyse(floor: number): boolean {
    const { analysis, nogoods, activity } = this;
    if (!analysis.analyse(floor)) return false;
    const { cut, resolved } = analysis;
    for (let i = 0; i < resolved.length; i++) {
      const nogood = nogoods.nogoodOf(resolved[i]);
      if (nogood !== NONE) nogoods.noteUse(nogood);
    }
    if (activity === null) return true;
    for (let i = 0; i < cut.entries.length; i++)
      activity.bump(cut.codeOf(cut.entries[i]), cut.valueOf(cut.entries[i]));
    activity.decay();
    return true;
  }

  graph(): ConflictGraph {
    return conflictGraph(this.implications, this.analysis, this.nogoods, this.engine.lastFailed);
  }

  stop(): void {
    this.engine.recorder = null;
    this.nogoods.dropAll();
  }

  changed(x: Var): void {
    this.nogoods.changed(x);
  }

  cuttingBackTo(size: Entry): void {
    const { activity } = this;
    const { trail } = this.implications;
    this.nogoods.rewind(size);
    this.analysis.minimiser.reasons.forgetFrom(size);
    if (activity === null) return;
    for (let entry = size; entry < trail.size; entry++)
      activity.release(variableOf(trail.code(entry)));
  }

  overflowed(): void {
    this.onOverflow();
  }
}
