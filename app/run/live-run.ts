import {
  type CompileDiagnostic,
  type Frame,
  type Journey,
  type Leg,
  type ModelView,
  type Move,
  type OpenRequest,
  patchFrame,
  type Status,
  type TravelReport,
} from '../../solver-worker/api.ts';
import { useWorkspace } from '../workspace/store.ts';
import type { Connection } from './connection.ts';
import { type RunState, useRun } from './store.ts';

/** The trace is kept so many steps ahead of the cursor, for the timeline and the list of steps. */
const LOOKAHEAD = 2000;
/** In milliseconds: short, because the user's next step may have to wait for one. */
const LOOKAHEAD_SLICE = 4;
const LOOKAHEAD_SLICES = 50;
/** Progress is shown this often, and not at all for a shorter run. */
const PROGRESS_INTERVAL = 100;
const LONG_SILENCE = 1000;

/** The run that a worker has open. It alone writes frames to the store. */
export class LiveRun {
  /** What the compiler said of this program. */
  warnings: readonly CompileDiagnostic[] = [];
  /** What else changes in the store when its first frame is shown; null after that. */
  withFirstFrame: (() => Partial<RunState>) | null = null;
  private frame: Frame | null = null;
  /** The last frame that the worker sent, shown or not. Its next one builds on it. */
  private received: Frame | null = null;
  /** The answer to the request that is expected next. */
  private anticipated: { readonly request: string; readonly report: TravelReport } | null = null;
  private status: Status | null = null;
  private isNew = true;
  /** They go with the next journey, which saves a message. */
  private unsentMoves: readonly Move[] | undefined;

  constructor(
    readonly connection: Connection,
    public request: OpenRequest,
    readonly model: ModelView,
  ) {}

  get step(): number {
    return this.frame?.step ?? 0;
  }

  /** Whether the store shows the trace that the worker has. */
  get isOnScreen(): boolean {
    return !this.isNew;
  }

  get settledStep(): number | null {
    return this.status?.settledStep ?? null;
  }

  /** The last step known to exist. */
  get length(): number {
    return this.status?.trace.length ?? 0;
  }

  /** Follow it with a journey, whose frame will be the first of the new trace. */
  setMoves(moves: readonly Move[]): void {
    const { program, settings } = this.request;
    this.request = { program, settings, moves };
    this.isNew = true;
    this.unsentMoves = moves;
    this.anticipated = null;
  }

  /** Shows the frame where the journey ends or, if interrupted, where it had got to. */
  async travel(journey: Journey, interrupted: AbortSignal): Promise<Leg> {
    let shownAt = performance.now();
    for (let rest = journey; ;) {
      const report = await this.ask(rest);
      const { leg } = report;
      if (leg.outcome !== 'under-way') {
        this.frame = this.received;
        this.publish(report, { frame: this.frame, running: false });
        return leg;
      }
      this.status = report;
      rest = interrupted.aborted ? { kind: 'jump', step: leg.step } : leg.rest;
      if (interrupted.aborted || performance.now() - shownAt < PROGRESS_INTERVAL) continue;
      shownAt = performance.now();
      // Progress belongs to the new trace, so the frame beside it must too.
      if (this.isNew) await this.travel({ kind: 'jump', step: 0 }, interrupted);
      this.publish(report, { running: !interrupted.aborted });
    }
  }

  /** Fetches a short journey's end ahead of time, so that it can be shown without waiting. */
  async anticipate(journey: Journey): Promise<void> {
    const request = JSON.stringify([journey, useRun.getState().focus]);
    this.anticipated = { request, report: await this.ask(journey) };
  }

  async lookAhead(interrupted: AbortSignal): Promise<void> {
    if (this.status?.trace.end || this.length > this.step + LOOKAHEAD / 2) return;
    const target = this.step + LOOKAHEAD;
    for (let slice = 0; slice < LOOKAHEAD_SLICES && !interrupted.aborted; slice++) {
      this.status = await this.connection.call((solver) => solver.produce(target, LOOKAHEAD_SLICE));
      if (this.status.trace.end !== null || this.length >= target) break;
    }
    if (this.status !== null && !interrupted.aborted) this.publish(this.status, {});
  }

  async prepareNextMove(interrupted: AbortSignal): Promise<void> {
    for (let slice = 0; slice < LOOKAHEAD_SLICES && !interrupted.aborted; slice++) {
      if (await this.connection.call((solver) => solver.prepareNextMove(LOOKAHEAD_SLICE))) return;
    }
  }

  private async ask(journey: Journey): Promise<TravelReport> {
    const { focus } = useRun.getState();
    const { anticipated, unsentMoves } = this;
    this.anticipated = null;
    this.unsentMoves = undefined;
    if (anticipated?.request === JSON.stringify([journey, focus])) return anticipated.report;
    // One propagator can outlast any slice, and Stop must be on offer then too.
    const offerStop = setTimeout(() => useRun.setState({ running: true }), LONG_SILENCE);
    const report = await this.connection
      .call((solver) => solver.travel(journey, focus, unsentMoves))
      .finally(() => clearTimeout(offerStop));
    if (report.frame !== null) this.received = patchFrame(this.received, report.frame);
    return report;
  }

  private publish(status: Status, change: Partial<RunState>): void {
    const shown = { ...useRun.getState(), ...this.withFirstFrame?.(), ...change };
    const { trace, diagnostic } = status;
    const hasNews = this.isNew || (diagnostic !== null && shown.trace.end === null);
    const diagnostics = diagnostic === null ? this.warnings : [...this.warnings, diagnostic];
    const { settings, moves } = useWorkspace.getState();
    const isUpToDate = settings === this.request.settings && moves === this.request.moves;
    // After a move the timeline keeps its scale, while the new trace catches up with the old.
    const expected =
      shown.model === this.model && trace.end === null
        ? Math.min(shown.span, this.step + LOOKAHEAD)
        : 0;
    useRun.setState({
      ...shown,
      trace,
      unfitMoves: status.unfitMoves,
      failure: diagnostic,
      stepLimit: this.request.stepLimit ?? null,
      furthest: Math.max(this.isNew ? 0 : shown.furthest, shown.frame?.step ?? 0),
      moves: this.request.moves,
      span: Math.max(trace.length, expected),
      current: isUpToDate && !shown.compiling && !shown.stale,
      model: this.model,
      runId: this.isNew ? shown.runId + 1 : shown.runId,
      // Under a stale run, the diagnostics are those of the broken text.
      diagnostics: hasNews && !shown.stale ? diagnostics : shown.diagnostics,
    });
    this.status = status;
    this.withFirstFrame = null;
    this.isNew = false;
  }
}

let live: LiveRun | null = null;

export function liveRun(): LiveRun | null {
  return live;
}

export function setLiveRun(run: LiveRun): void {
  live = run;
}
