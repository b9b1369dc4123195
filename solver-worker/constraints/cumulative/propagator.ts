import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Engine } from '../../engine/engine.ts';
import { boundsOf } from '../../engine/legacy.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { TaskResource } from './task-resource.ts';
import { scopeOf, type Tasks } from './tasks.ts';
import { TimeTable } from './time-table.ts';

/** The time-table, which also bounds the limit from below and durations and heights from above. */
export class Cumulative extends TimeTable {
  /** The tasks whose duration or height is a variable. */
  private readonly resizable: readonly number[];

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
    if (!super.propagate() || !this.raiseLimit()) return false;
    for (let i = 0; i < this.resizable.length; i++) {
      if (!this.shorten(this.resizable[i]) || !this.flatten(this.resizable[i])) return false;
    }
    return true;
  }

  private raiseLimit(): boolean {
    const { engine, resource } = this;
    const { limit } = this.tasks;
    const { peak, peakSegment } = resource.profile;
    if (peak <= engine.min(limit)) return true;
    engine.tracer?.because(
      peak === 0
        ? { kind: 'idle-load', variables: [limit], values: [], premises: [] }
        : resource.explainLoad('least-load', peakSegment, peak - 1),
    );
    return engine.setMin(limit, peak);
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
    const segment = isTooTall ? 0 : obstacle;
    engine.tracer?.because(this.explainResizing(task, segment, height));
    const end = Math.max(resource.profile.times[segment], latest);
    return engine.setMax(duration, isTooTall ? 0 : end - earliest);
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
    if (engine.max(height) <= room) return true;
    engine.tracer?.because(this.explainResizing(task, fullest, room + 1));
    return engine.setMax(height, room);
  }

  private explainResizing(task: number, segment: number, height: number): Evidence {
    const obstacle = this.resource.explainObstacle(task, segment, height);
    const start = boundsOf(this.tasks.starts[task]);
    return { ...obstacle, premises: [start, ...(obstacle.premises ?? [])] };
  }
}
