import type { StoreApi } from 'zustand';
import {
  type Compilation,
  type CompileDiagnostic,
  type Opening,
  type Program,
  readableFlatZinc,
  type Seek,
  type Settings,
  type SourceFile,
} from '../../solver-worker/api.ts';
import type { PageNotice } from '../ui/notices.tsx';
import type { Workspace } from '../workspace/store.ts';
import { type Connection, ConnectionLost, type Loss, type Solver } from './connection.ts';
import type { RunExtension } from './extension.ts';
import { LiveRun, type RunSource } from './live-run.ts';
import {
  awaits,
  type Compiled,
  type Effect,
  type Event,
  flagsOf,
  INITIAL_STATE,
  type State,
  transition,
} from './machine.ts';
import { type Navigation, type NavigationHost, replay } from './navigation.ts';
import { NO_RUN, type RunState } from './store.ts';
import { type Clock, TaskQueue } from './tasks.ts';
import { eventOfChange, startOf } from './workspace-events.ts';

/** A worker still busy with a run that is no longer wanted gets so many milliseconds more. */
export const GRACE = 2000;
/** After Stop it gets only so many. */
export const STOP_GRACE = 700;

export type Ask<T> = (solver: Solver) => Promise<T>;

/** All that the controller touches outside itself. */
export interface Environment {
  readonly workspace: StoreApi<Workspace>;
  /** What the views draw. */
  readonly store: StoreApi<RunState>;
  readonly clock: Clock;
  compile(
    files: readonly SourceFile[],
    settings: Settings,
    signal: AbortSignal,
  ): Promise<Compilation>;
  /** Downloads what the views need to show this program. */
  prepare?(program: Program): Promise<void>;
  extension(): RunExtension | null;
  connect(extension: RunExtension | null): Connection;
  prefersStill(): boolean;
  showNotice(notice: PageNotice): void;
  dismissNotice(topic: string): void;
}

const NOT_DOWNLOADED =
  'The words for this model’s constraints could not be downloaded. Check the connection and reload the page, which keeps your work.';

const STOPPED: PageNotice = {
  topic: 'navigation',
  tone: 'info',
  text: 'Stopped within a long step, which begins again if you go on.',
};

/** Drives the machine: it carries out each effect, and sends what comes of it back as an event. */
export class RunController {
  state: State = INITIAL_STATE;
  /** The last run that a worker accepted. */
  live: LiveRun | null = null;
  private worker: { connection: Connection; extension: RunExtension | null } | null = null;
  private compiling: AbortController | null = null;
  private readonly tasks = new TaskQueue(
    (error) => this.reportFailure(error),
    () => this.send({ type: 'came-to-rest' }),
  );
  private readonly host: NavigationHost;

  constructor(private readonly env: Environment) {
    this.host = {
      clock: env.clock,
      view: env.store.getState,
      workspace: env.workspace.getState,
      prefersStill: env.prefersStill,
      showNotice: env.showNotice,
      send: (event, change) => this.send(event, change),
    };
  }

  /** Runs the workspace's model, and again whenever it changes. */
  start(): void {
    const { workspace } = this.env;
    // The worker starts while the model compiles.
    this.connection();
    this.send({ type: 'document-opened', start: startOf(workspace.getState()) });
    workspace.subscribe((now, before) => {
      const event = eventOfChange(now, before);
      if (event !== null) this.send(event);
    });
  }

  send(event: Event, change?: Partial<RunState>): void {
    const [state, ...effects] = transition(this.state, event);
    this.state = state;
    for (const effect of effects) this.perform(effect);
    // Last, because the store's listeners may send events of their own.
    const news = { ...change, ...flagsOf(this.state), diagnostics: this.state.diagnostics };
    const view = this.env.store.getState();
    const differs = (key: string): boolean => Reflect.get(news, key) !== Reflect.get(view, key);
    if (Object.keys(news).some(differs)) this.env.store.setState(news);
  }

  navigate(navigation: Navigation): void {
    this.tasks.schedule(async (interrupted) => {
      const run = this.live;
      if (run === null) return;
      this.env.dismissNotice('navigation');
      await navigation.go(run, this.host, interrupted);
      await run.lookAhead(interrupted);
    }, navigation.kind === 'jump');
    this.send({ type: 'navigated', plays: navigation.kind === 'play' });
  }

  /** Puts a question to the worker about the run on screen. Null if that run is being replaced. */
  async ask<T>(ask: Ask<T>): Promise<T | null> {
    if (!this.live?.isOnScreen) return null;
    const { connection, request } = this.live;
    try {
      const answer = await connection.call(ask);
      return this.live?.request === request ? answer : null;
    } catch (error) {
      if (this.live?.request === request) this.reportFailure(error);
      return null;
    }
  }

  private perform(effect: Effect): void {
    switch (effect.do) {
      case 'compile':
        return this.compile(effect.delay);
      case 'cancel-compile':
        return this.cancelCompile();
      case 'open':
        return this.open(effect.compiled, effect.start);
      case 'replay':
        return this.tasks.schedule(async (interrupted) => {
          if (this.live !== null)
            await replay(effect.moves, effect.hasNewMove).go(this.live, this.host, interrupted);
        });
      case 'clear':
        return this.clear();
      case 'interrupt':
        return this.tasks.interrupt();
      case 'hurry-worker':
        return this.live?.connection.expectAnswer(GRACE);
      case 'halt-worker':
        for (const holder of [this.live, this.worker])
          holder?.connection.expectAnswer(STOP_GRACE, 'stopped');
        return;
      case 'restart':
        return this.restart(effect.loss, effect.stepLimit);
      case 'give-up': {
        const text = `${describe(effect.loss)} and could not be restarted. Your model is intact: edit it to try again.`;
        return this.env.showNotice({ topic: 'solver', tone: 'error', text });
      }
      default:
        return effect satisfies never;
    }
  }

  private compile(delay: number): void {
    const { attempt } = this.state;
    this.compiling?.abort();
    const { signal } = (this.compiling = new AbortController());
    this.env.dismissNotice('compile');
    this.env.clock.after(delay, async () => {
      if (signal.aborted) return;
      try {
        const { files, settings } = this.env.workspace.getState();
        const compilation = await this.env.compile(files, settings, signal);
        this.send({ type: 'compiled', attempt, compilation });
      } catch (error) {
        if (signal.aborted) return;
        this.send({ type: 'failed', attempt });
        this.reportFailure(error);
      }
    });
  }

  private cancelCompile(): void {
    this.compiling?.abort();
    const action = { label: 'Compile again', run: () => this.send({ type: 'compile-requested' }) };
    this.env.showNotice({ topic: 'compile', tone: 'info', text: 'Compiling was stopped.', action });
  }

  /** Replaces the run on screen, unless the engine refuses the new one. */
  private open({ program, warnings }: Compiled, start: Seek | null): void {
    const { attempt } = this.state;
    const { settings, moves } = this.env.workspace.getState();
    const source = { request: { program, settings, moves }, warnings, attempt, isUnseen: true };
    const usualStart: Seek = moves.length > 0 ? { kind: 'resume' } : { kind: 'jump', step: 0 };
    this.tasks.schedule(async (interrupted) => {
      if (!awaits(this.state, attempt)) return;
      try {
        const run = await this.load(source);
        if (!(run instanceof LiveRun)) return this.send({ type: 'failed', attempt, refusal: run });
        this.env.dismissNotice('solver');
        this.send({ type: 'opened' });
        await run.seek(start ?? usualStart, interrupted);
        await run.prepare(interrupted);
      } catch (error) {
        // After a lost worker, the restart finishes the opening.
        if (!(error instanceof ConnectionLost)) this.send({ type: 'failed', attempt });
        throw error;
      }
    });
    this.env.store.setState({ flatZinc: readableFlatZinc(program) });
  }

  /** Takes the run off the screen, once nothing is under way that would show it again. */
  private clear(): void {
    const { store } = this.env;
    if (this.state.load.phase === 'failed' && this.state.load.compiled === null)
      store.setState({ flatZinc: '' });
    this.tasks.schedule(async () => {
      if (this.live?.connection !== this.worker?.connection) this.live?.connection.close();
      this.live = null;
      store.setState(({ runId }) => ({ ...NO_RUN, runId: runId + 1 }));
    });
  }

  /** Opens the same run in a new worker, at the step on screen. */
  private restart(loss: Loss, stepLimit: number | null): void {
    const lost = this.live;
    this.tasks.schedule(async (interrupted) => {
      if (lost === null || this.live !== lost) return;
      const request = stepLimit === null ? lost.request : { ...lost.request, stepLimit };
      const run = await this.load({ ...lost.source, request });
      if (!(run instanceof LiveRun)) {
        return this.send({ type: 'restart-failed', attempt: lost.source.attempt, loss });
      }
      const cut =
        stepLimit === null ? '' : ` The run now ends at step ${stepLimit}, before that happened.`;
      const text = `${describe(loss)} and was restarted. Nothing is lost.${cut}`;
      this.env.showNotice(
        loss === 'stopped' ? STOPPED : { topic: 'solver', tone: 'warning', text },
      );
      await run.jump(lost.step, interrupted);
      this.send({ type: 'recovered' });
    });
  }

  /** The new live run, or why there is none. */
  private async load(source: RunSource): Promise<LiveRun | CompileDiagnostic> {
    const connection = this.connection();
    try {
      await this.env.prepare?.(source.request.program);
    } catch {
      return { severity: 'error', message: NOT_DOWNLOADED };
    }
    try {
      const answer = await connection.call<Opening>((solver) => solver.open(source.request));
      if ('refusal' in answer) return answer.refusal;
      if (this.live?.connection !== connection) this.live?.connection.close();
      const run = (this.live = new LiveRun(this.host, connection, answer.model, source));
      connection.onLost = (loss) =>
        this.send({ type: 'worker-lost', attempt: source.attempt, loss, length: run.length });
      return run;
    } catch (error) {
      if (!(error instanceof ConnectionLost)) throw error;
      return { severity: 'error', message: `${describe(error.loss)} while it loaded the model.` };
    }
  }

  /** A working worker for the present extension. The live run keeps its own until it is replaced. */
  private connection(): Connection {
    const extension = this.env.extension();
    if (this.worker?.connection.loss !== null || this.worker.extension !== extension) {
      if (this.worker?.connection !== this.live?.connection) this.worker?.connection.close();
      this.worker = { connection: this.env.connect(extension), extension };
    }
    return this.worker.connection;
  }

  /** A lost worker is reported where it is restarted. */
  private reportFailure(error: unknown): void {
    if (error instanceof ConnectionLost) return;
    const detail = error instanceof Error ? error.message : String(error);
    this.env.showNotice({ topic: 'solver', tone: 'error', text: `The solver failed: ${detail}` });
  }
}

function describe(loss: Loss): string {
  return loss === 'stuck'
    ? 'The solver stopped answering, perhaps in an endless loop,'
    : 'The solver crashed, perhaps out of memory,';
}
