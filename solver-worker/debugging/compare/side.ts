import type { Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';
import { type Execution, variableNamed } from '../../session/execution.ts';
import type { Cause, TraceEvent } from '../../trace/events.ts';
import type { Decided, Place, Visit } from './report.ts';

export interface Station {
  readonly place: Place;
  /** Equal in two runs exactly when they reached it by the same moves and decisions. */
  readonly id: number;
  readonly visit: Visit;
  /** Of the shared variables. */
  readonly domains: readonly (readonly Range[])[];
}

/** One of the two runs, cut into stations. It keeps no trace. */
export class Side {
  /** Reached and not yet taken. */
  readonly stations: Station[] = [];
  readonly firstDecided = new Map<string, Decided>();
  isDone = false;

  private readonly shared: readonly Var[];
  private readonly bs: ReadonlySet<Var | null>;
  private step = 0;
  private place: Place = { kind: 'root', restriction: null, depth: 0 };
  /** By depth, the ids of the places on the way here. */
  private readonly path = [0];
  private decided: Decided[] = [];
  private checksBefore = 0;

  /** @param placeIds Shared by the two sides. */
  constructor(
    private readonly execution: Execution,
    sharedNames: readonly string[],
    bNames: readonly string[],
    private readonly placeIds: Map<string, number>,
  ) {
    this.shared = sharedNames.map((name) => variableNamed(execution.model, name) as Var);
    this.bs = new Set(bNames.map((name) => variableNamed(execution.model, name)));
    execution.listen((event) => this.hear(event));
  }

  /** Works until so many stations wait or the run is done. False if the deadline came first. */
  reach(count: number, deadline: number): boolean {
    while (this.stations.length < count && !this.isDone) {
      if (performance.now() > deadline) return false;
      this.isDone = this.execution.advance() === 'done';
    }
    return true;
  }

  private hear(event: TraceEvent): void {
    if ('propagator' in event) return;
    this.step++;
    if (event.type === 'move' || event.type === 'decision') {
      const { type: kind, relation, value } = event;
      const variable = this.execution.model.variables[event.variable];
      const depth = event.type === 'move' ? 0 : event.depth;
      const key = `${this.path[Math.max(depth - 1, 0)]} ${kind} ${variable.name} ${relation} ${value}`;
      if (!this.placeIds.has(key)) this.placeIds.set(key, this.placeIds.size + 1);
      this.path[depth] = this.placeIds.get(key) as number;
      this.place = { kind, restriction: { variable, relation, value }, depth };
    } else if (event.type === 'prune' && this.bs.has(event.variable)) {
      this.noteDecided(event.variable, event.cause);
    } else if (event.type === 'fixpoint' || event.type === 'fail') {
      this.closeStation(event.type === 'fail');
    }
  }

  private noteDecided(b: Var, cause: Cause): void {
    const { engine, model } = this.execution;
    const { name, label } = model.variables[b];
    let by: Decided['by'] = cause.by === 'nogood' ? 'nogood' : 'choice';
    if (cause.by === 'constraint') {
      const { role } = cause;
      by = role === 'entailment' || role === 'disentailment' ? role : 'propagation';
    }
    const value = engine.min(b) === 1;
    const decided = { name: label, value, by, step: this.step, place: this.place };
    this.decided.push(decided);
    if (!this.firstDecided.has(name)) this.firstDecided.set(name, decided);
  }

  private closeStation(failed: boolean): void {
    const { engine } = this.execution;
    const { place, step, decided, shared } = this;
    const values = shared.reduce((sum, x) => sum + engine.size(x), 0);
    const checks = engine.checks - this.checksBefore;
    this.stations.push({
      place,
      id: this.path[place.depth],
      visit: { step, failed, values, checks, decided },
      domains: shared.map((x) => engine.ranges(x)),
    });
    this.decided = [];
    this.checksBefore = engine.checks;
  }
}
