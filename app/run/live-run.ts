import {
  type CompileDiagnostic,
  type Frame,
  type ModelView,
  type Move,
  type OpenRequest,
  patchFrame,
  type PlaceMatch,
  type Seek,
  type SeekResult,
  type Status,
  type TravelReport,
} from '../../solver-worker/api.ts';
import type { ReifyDocument } from '../workspace/document.ts';
import type { ShownPlace } from '../workspace/store.ts';
import type { Connection } from './connection.ts';
import type { Event } from './machine.ts';
import { ALL_FOLDED, NO_FILTER, type RunState } from './store.ts';
import type { Clock } from './tasks.ts';

/** The trace is kept so many steps ahead of the cursor, for the timeline and the list of steps. */
const LOOKAHEAD = 2000;
/** In milliseconds: short, because the user's next step may have to wait for one. */
const LOOKAHEAD_SLICE = 4;
const LOOKAHEAD_SLICES = 50;
/** Progress is shown this often, and not at all for a shorter seek. */
const PROGRESS_INTERVAL = 100;
const LONG_SILENCE = 1000;

/** The page, as a run and the commands on it see it. */
export interface Host {
  readonly clock: Clock;
  view(): RunState;
  /** It may be ahead of the run. */
  workspace(): ReifyDocument;
  /** The views get the change and the machine's new flags together. */
  send(event: Event, change?: Partial<RunState>): void;
}

/** What a worker needs to open a run, and what stays the same if another worker takes over. */
export interface RunSource {
  readonly request: OpenRequest;
  /** What the compiler said of the program. */
  readonly warnings: readonly CompileDiagnostic[];
  /** The machine's attempt that asked for it. */
  readonly attempt: number;
  /** No frame of it has been shown, so the filter and the focus still belong to another model. */
  readonly isUnseen: boolean;
}

/** The run that a worker has open. It alone writes frames to the store. */
export class LiveRun {
  private frame: Frame | null = null;
  private place: ShownPlace = null;
  private placeMatch: PlaceMatch | null = null;
  /** The last frame that the worker sent, shown or not. Its next one builds on it. */
  private received: Frame | null = null;
  /** The answer to the request that is expected next. */
  private anticipated: { readonly request: string; readonly report: TravelReport } | null = null;
  private status: Status | null = null;
  private isNewTrace = true;
  /** They go with the next seek, which saves a message. */
  private unsentMoves: readonly Move[] | undefined;

  constructor(
    private readonly host: Host,
    readonly connection: Connection,
    readonly model: ModelView,
    public source: RunSource,
  ) {}

  get request(): OpenRequest {
    return this.source.request;
  }

  get step(): number {
    return this.frame?.step ?? 0;
  }

  /** Whether the store shows the trace that the worker has. */
  get isOnScreen(): boolean {
    return !this.isNewTrace;
  }

  get settledStep(): number | null {
    return this.status?.settledStep ?? null;
  }

  /** The last step known to exist. */
  get length(): number {
    return this.status?.trace.length ?? 0;
  }

  /** Follow it with a seek, whose frame will be the first of the new trace. */
  setMoves(moves: readonly Move[]): void {
    const { program, settings } = this.request;
    this.source = { ...this.source, request: { program, settings, moves } };
    this.isNewTrace = true;
    this.unsentMoves = moves;
    this.placeMatch = null;
    this.anticipated = null;
  }

  /** Shows the frame where the seek ends or, if interrupted, where it had got to. */
  async seek(request: Seek, interrupted: AbortSignal): Promise<SeekResult> {
    const { clock } = this.host;
    let shownAt = clock.now();
    for (let rest = request; ;) {
      const report = await this.ask(rest);
      const result = report.leg;
      if (result.outcome !== 'under-way') {
        this.frame = this.received;
        this.place = result.place ?? null;
        this.placeMatch = result.match ?? this.placeMatch;
        this.show(report, false);
        return result;
      }
      this.status = report;
      rest = interrupted.aborted ? { kind: 'jump', step: result.step } : result.rest;
      if (interrupted.aborted || clock.now() - shownAt < PROGRESS_INTERVAL) continue;
      shownAt = clock.now();
      // Progress belongs to the new trace, so the frame beside it must too.
      if (this.isNewTrace) await this.jump(0, interrupted);
      if (request.kind === 'place' || request.kind === 'version-1-step') this.place = 'sought';
      this.show(report, !interrupted.aborted);
    }
  }

  jump(step: number, interrupted: AbortSignal): Promise<SeekResult> {
    return this.seek({ kind: 'jump', step }, interrupted);
  }

  /** Fetches a short seek's end ahead of time, so that it can be shown without waiting. */
  async anticipate(seek: Seek): Promise<void> {
    const request = JSON.stringify([seek, this.host.view().focus]);
    this.anticipated = { request, report: await this.ask(seek) };
  }

  async lookAhead(interrupted: AbortSignal): Promise<void> {
    if (this.isNewTrace || this.status?.trace.end || this.length > this.step + LOOKAHEAD / 2)
      return;
    const target = this.step + LOOKAHEAD;
    for (let slice = 0; slice < LOOKAHEAD_SLICES && !interrupted.aborted; slice++) {
      this.status = await this.connection.call((solver) => solver.produce(target, LOOKAHEAD_SLICE));
      if (this.status.trace.end !== null || this.length >= target) break;
    }
    if (this.status !== null && !interrupted.aborted) this.show(this.status, false);
  }

  /** Uses the time until the user acts to get ready for a step or a move. */
  async prepare(interrupted: AbortSignal): Promise<void> {
    await this.lookAhead(interrupted);
    for (let slice = 0; slice < LOOKAHEAD_SLICES && !interrupted.aborted; slice++) {
      if (await this.connection.call((solver) => solver.prepareNextMove(LOOKAHEAD_SLICE))) return;
    }
  }

  private async ask(seek: Seek): Promise<TravelReport> {
    const { host, anticipated, unsentMoves } = this;
    const { focus } = host.view();
    this.anticipated = null;
    this.unsentMoves = undefined;
    if (anticipated?.request === JSON.stringify([seek, focus])) return anticipated.report;
    // One propagator can outlast any slice, and Stop must be on offer then too.
    const cancel = host.clock.after(LONG_SILENCE, () => host.send({ type: 'kept-waiting' }));
    const report = await this.connection
      .call((solver) => solver.travel({ ...seek, describes: true }, focus, unsentMoves))
      .finally(cancel);
    if (report.frame !== null) this.received = patchFrame(this.received, report.frame);
    return report;
  }

  private show(status: Status & Partial<TravelReport>, isSeeking: boolean): void {
    const { host, model, frame, step, isNewTrace } = this;
    const { request, warnings, attempt, isUnseen } = this.source;
    const { trace, diagnostic, unfitMoves } = status;
    const before = host.view();
    this.status = status;
    this.isNewTrace = false;
    if (isUnseen) this.source = { ...this.source, isUnseen: false };

    const hasNews = isNewTrace || (diagnostic !== null && before.trace.end === null);
    const diagnostics = diagnostic === null ? warnings : [...warnings, diagnostic];
    // After a move the timeline keeps its scale, while the new trace catches up with the old.
    const isCatchingUp = before.model === model && trace.end === null;
    const expected = isCatchingUp ? Math.min(before.span, step + LOOKAHEAD) : 0;
    const hasLatestMoves = request.moves === host.workspace().moves;
    host.send(
      {
        type: 'shown',
        attempt,
        hasLatestMoves,
        isSeeking,
        diagnostics: hasNews ? diagnostics : null,
      },
      {
        model,
        frame,
        place: this.place,
        placeMatch: this.placeMatch,
        trace,
        moves: request.moves,
        unfitMoves,
        failure: diagnostic,
        stepLimit: request.stepLimit ?? null,
        furthest: Math.min(Math.max(isNewTrace ? 0 : before.furthest, step), trace.length),
        replayed: isSeeking ? (status.leg?.progress ?? status.replayed ?? null) : null,
        span: Math.max(trace.length, expected),
        runId: isNewTrace ? before.runId + 1 : before.runId,
        ...(isUnseen && { filter: NO_FILTER, folding: ALL_FOLDED, focus: null }),
      },
    );
  }
}
