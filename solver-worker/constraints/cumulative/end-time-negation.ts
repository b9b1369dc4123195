import { Profile } from '../../algorithms/profile.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { isBroken, type Link } from './end-times.ts';
import { GreatestLoad } from './greatest-load.ts';
import { scopeOf, type Tasks } from './tasks.ts';

const NONE = -1;

/**
 * Some end time is wrong, or the tasks overload: a constructive disjunction. Two unfixed variables
 * in the links support everything. A last one loses the value that mends its link, unless the tasks
 * can overload with it. Once all the links are right, the negation of the core is posted.
 */
export class WrongEndOrOverload extends Propagator implements Reason {
  private readonly greatest: Profile;

  constructor(
    protected override readonly engine: Engine,
    private readonly tasks: Tasks,
    private readonly links: readonly Link[],
    private readonly overload: Propagator,
  ) {
    super(engine, [...scopeOf(tasks), ...links.map(([, , end]) => end)], LINEAR_TIME);
    this.greatest = new Profile(links.length);
  }

  attach(): void {
    this.overload.guard = this.guard;
    this.engine.addDormant(this.overload, this.role);
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, links } = this;
    let openTask = NONE;
    let openPosition = NONE;
    for (let task = links.length - 1; task >= 0; task--) {
      for (let position = 0; position < 3; position++) {
        if (engine.isFixed(links[task][position])) continue;
        if (openTask !== NONE) return true;
        openTask = task;
        openPosition = position;
      }
      if (openTask !== task && isBroken(engine, links[task])) return this.retire();
    }
    if (openTask !== NONE) return this.pruneLast(openTask, openPosition);
    engine.scheduler.activate(this.overload.id);
    return this.retire();
  }

  /** With the value that goes, every link is right and nothing can overload. */
  explain(why: Premises, task: number): Explanation {
    new GreatestLoad(this.engine, this.tasks, false).explainWithinLimit(why, this.links.flat());
    const [start, duration, end] = this.links[task];
    return { kind: 'end-must-differ', start, duration, end };
  }

  private pruneLast(task: number, position: number): boolean {
    const { engine } = this;
    const link = this.links[task];
    const x = link[position];
    const mending =
      position === 2
        ? engine.min(link[0]) + engine.min(link[1])
        : engine.min(link[2]) - engine.min(link[1 - position]);
    if (!engine.contains(x, mending)) return this.retire();
    return this.canOverloadWith(x, mending) || engine.remove(x, mending, this, task);
  }

  private canOverloadWith(x: Var, value: number): boolean {
    const { engine, greatest } = this;
    const { starts, durations, heights, limit } = this.tasks;
    greatest.clear();
    for (let task = 0; task < starts.length; task++) {
      const start = starts[task] === x ? value : engine.min(starts[task]);
      const duration = durations[task] === x ? value : engine.min(durations[task]);
      greatest.add(start, start + duration, Math.max(engine.max(heights[task]), 0));
    }
    greatest.build();
    return greatest.peak > engine.min(limit);
  }
}
