import { type Diagnostic, diagnosticOf } from '../diagnostic.ts';
import { Waypoints } from '../engine/search/waypoints.ts';
import { type Execution, SLICE_BUDGET } from '../session/execution.ts';
import type { SolutionPoint, SearchPoint, SolveReport } from './report.ts';

/** Solutions are listed up to so many, or so many characters in all. */
export const MAX_LISTED = 1000;
const MAX_LISTED_SIZE = 10_000_000;

/** Each `x != v` is a level, so a search through a wide domain gets millions of levels deep. */
const MAX_WAYPOINT_DEPTH = 1000;

/** A sample is taken whenever the time has grown by this factor, and by so many milliseconds. */
const SAMPLE_GROWTH = 1.005;
const SAMPLE_INTERVAL = 1;

/** A search that nobody listens to, in slices. It keeps nothing that it has reported. */
export class Solving {
  private waypoints: Waypoints | null = new Waypoints();
  private state: SolveReport['state'] = 'enough';
  private diagnostic: Diagnostic | null = null;
  private time = 0;
  /** When the search would have begun, had it never waited for the user. */
  private origin = 0;
  private nextSample = 0;
  private listedSize = 0;

  private listed: SolutionPoint[] = [];
  private samples: SearchPoint[] = [];
  /** A solution beyond the list is written out only if it is still the latest when the slice ends. */
  private latest: SearchPoint | null = null;
  private readonly latestValues: Float64Array;

  constructor(private readonly execution: Execution) {
    this.latestValues = new Float64Array(execution.engine.variableCount);
  }

  /** Works for some milliseconds, or until it has so many solutions in all. */
  advance(wanted: number, time: number): SolveReport {
    const start = performance.now();
    if (this.state === 'enough' && (this.execution.search?.solutions ?? 0) < wanted) {
      this.state = 'searching';
      this.origin = start - this.time;
    }
    try {
      this.search(wanted, start + time);
    } catch (error) {
      this.state = 'error';
      this.diagnostic = diagnosticOf(error);
    }
    return this.report();
  }

  private search(wanted: number, deadline: number): void {
    const { execution } = this;
    while (this.state === 'searching') {
      const progress = execution.advance(SLICE_BUDGET);
      const now = performance.now();
      const { engine, search } = execution;
      this.time = now - this.origin;
      if (search !== null) {
        if (progress === 'solution') this.keepSolution(search.solutions);
        else if (this.time >= this.nextSample) this.takeSample();
        if (search.depth > MAX_WAYPOINT_DEPTH) this.waypoints = null;
        this.waypoints?.note(engine, search);
        if (search.outcome !== null) {
          this.state = search.outcome;
          this.diagnostic = execution.limitWarning();
        } else if (search.solutions >= wanted) this.state = 'enough';
      }
      if (now >= deadline) return;
    }
  }

  private keepSolution(number: number): void {
    const { execution } = this;
    const point = this.point();
    if (number <= MAX_LISTED && this.listedSize < MAX_LISTED_SIZE) {
      const assignment = execution.writeSolution();
      this.listed.push({ ...point, assignment });
      this.listedSize += assignment.length;
      return;
    }
    this.latest = point;
    for (const x of execution.posted.outputs) this.latestValues[x] = execution.engine.min(x);
    if (this.time >= this.nextSample) this.takeSample();
  }

  private takeSample(): void {
    this.samples.push(this.point());
    this.nextSample = Math.max(this.time * SAMPLE_GROWTH, this.time + SAMPLE_INTERVAL);
  }

  private point(): SearchPoint {
    const { search } = this.execution;
    return {
      time: this.time,
      node: search?.nodes ?? 1,
      solutions: search?.solutions ?? 0,
      objective: search?.best ?? null,
      waypoint: this.waypoints?.behind,
    };
  }

  private report(): SolveReport {
    const { execution, state, listed, latest, samples, diagnostic } = this;
    this.listed = [];
    this.samples = [];
    this.latest = null;
    return {
      state,
      now: this.point(),
      failures: execution.search?.failures ?? 0,
      restarts: execution.search?.restarts ?? 0,
      nogoods: execution.learning?.learnt ?? 0,
      backjumps: execution.learning?.backjumps ?? 0,
      listed,
      latest: latest && {
        ...latest,
        assignment: execution.writeSolution((x) => this.latestValues[x]),
      },
      samples,
      unfitMoves: execution.unfitMoves,
      diagnostic,
    };
  }
}
