import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Reason } from '../../engine/reason.ts';
import { TaskResource } from './task-resource.ts';
import { scopeOf, type Tasks } from './tasks.ts';
import { TimeTable } from './time-table.ts';

/** The time-table, which also bounds the limit from below and durations and heights from above. */
export class Cumulative extends TimeTable {
  /** The tasks whose duration or height is a variable. */
  private readonly resizable: readonly number[];

  private readonly leastLoad: Reason = {
    explain: (why) => {
      const { peak, peakSegment } = this.resource.profile;
      if (peak === 0) return { kind: 'idle-load', limitVariable: this.tasks.limit };
      return this.resource.explainLoad(why, 'least-load', peakSegment, peak - 1);
    },
  };
  private readonly tooLong: Reason = {
    explain: (why, task) => {
      const height = this.engine.min(this.tasks.heights[task]);
      return this.resource.explainObstacle(why, task, this.obstacle, height);
    },
  };
  private readonly tooTall: Reason = {
    explain: (why, task) => {
      const { resource, obstacle } = this;
      const room = resource.capacity - resource.loadBeside(task, obstacle);
      return resource.explainObstacle(why, task, obstacle, room + 1);
    },
  };

  constructor(
    engine: Engine,
    private readonly tasks: Tasks,
  ) {
    super(engine, scopeOf(tasks), new TaskResource(engine, tasks));
    this.resizable = [...tasks.starts.keys()].filter(
      (task) => !engine.isFixed(tasks.durations[task]) || !engine.isFixed(tasks.heights[task]),
    );
  }

  override propagate(): boolean {
    if (!super.propagate()) return false;
    if (!this.engine.setMin(this.tasks.limit, this.resource.profile.peak, this.leastLoad))
      return false;
    for (let i = 0; i < this.resizable.length; i++) {
      if (!this.shorten(this.resizable[i]) || !this.flatten(this.resizable[i])) return false;
    }
    return true;
  }

  /** A task must end before the first obstacle that follows its latest start. */
  private shorten(task: number): boolean {
    const { engine, resource } = this;
    const duration = this.tasks.durations[task];
    const height = engine.min(this.tasks.heights[task]);
    if (height <= 0 || engine.isFixed(duration)) return true;
    const earliest = resource.earliest[task];
    const latest = resource.latest[task];
    const obstacle = resource.firstObstacle(task, latest, earliest + engine.max(duration), height);
    const isTooTall = height > resource.capacity;
    if (obstacle === NO_SEGMENT && !isTooTall) return true;
    this.obstacle = isTooTall ? 0 : obstacle;
    const end = Math.max(resource.profile.times[this.obstacle], latest);
    return engine.setMax(duration, isTooTall ? 0 : end - earliest, this.tooLong, task);
  }

  /** A task must fit on top of the others wherever it certainly runs. */
  private flatten(task: number): boolean {
    const { engine, resource } = this;
    const { profile } = resource;
    const height = this.tasks.heights[task];
    const duration = engine.min(this.tasks.durations[task]);
    if (duration <= 0 || engine.isFixed(height)) return true;
    const from = resource.latest[task];
    const to = resource.earliest[task] + duration;
    let fullest = 0;
    for (let s = profile.segmentAt(from); from < to && profile.times[s] < to; s++) {
      if (resource.loadBeside(task, s) > resource.loadBeside(task, fullest)) fullest = s;
    }
    const room = resource.capacity - resource.loadBeside(task, fullest);
    this.obstacle = fullest;
    return engine.setMax(height, room, this.tooTall, task);
  }
}
