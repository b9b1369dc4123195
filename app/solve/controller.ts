import type { StoreApi } from 'zustand';
import {
  type Compiler,
  type Diagnostic,
  learningOf,
  type Program,
  type Run,
  type Settings,
  type SolveOpening,
  type SolveReport,
} from '../../solver-worker/api.ts';
import { type Connection, describeLoss } from '../run/connection.ts';
import type { RunExtension } from '../run/extension.ts';
import type { Workspace } from '../workspace/store.ts';
import { isRunning, noResults, type Results, withReport } from './results.ts';

/** In milliseconds. The page hears of the search after each. */
const SLICE = 100;
/** So many slices are asked for ahead, so that the worker never waits for a busy page. */
const SLICES_AHEAD = 8;

/** All that Solve touches outside itself. */
export interface Environment {
  readonly workspace: StoreApi<Workspace>;
  readonly store: StoreApi<Results | null>;
  readonly compiler: Pick<Compiler, 'compile'>;
  readyExtension(): Promise<RunExtension | null>;
  connect(extension: RunExtension | null): Connection;
}

/** One press of Solve. */
interface Attempt {
  /** The workspace as it was then. */
  readonly asked: Workspace;
  readonly ending: AbortController;
  extension?: RunExtension | null;
  connection?: Connection;
  program?: Program;
}

/** Runs the workspace's model untraced on the fast engine, in a worker of its own. */
export class SolveController {
  private attempt: Attempt | null = null;
  private attempts = 0;

  constructor(private readonly env: Environment) {
    env.workspace.subscribe((now, before) => {
      if (now.opened !== before.opened) this.clear();
      else void this.compareWithWorkspace();
    });
  }

  /** That of the results, which prints their solutions. */
  get program(): Program | null {
    return this.attempt?.program ?? null;
  }

  /** Searches for the best solution, or for the first. It resolves when the search is at rest. */
  solve(): Promise<void> {
    this.release();
    const asked = this.env.workspace.getState();
    const attempt: Attempt = (this.attempt = { asked, ending: new AbortController() });
    const { files, moves } = asked;
    const run: Run = { files, moves, settings: forSolving(asked.settings) };
    this.env.store.setState(noResults(++this.attempts, run), true);
    return this.carryOut(attempt, () => this.start(attempt, run));
  }

  /** Goes on from a satisfied search, to so many more solutions. */
  async findMore(more: number): Promise<void> {
    const { attempt } = this;
    const results = this.env.store.getState();
    if (attempt === null || results?.state !== 'enough') return;
    this.change({ state: 'searching' });
    await this.carryOut(attempt, () => this.search(attempt, (results.now?.solutions ?? 0) + more));
  }

  /** Ends the worker, whatever it is caught in. The results are those of its last slice. */
  stop(): void {
    const results = this.env.store.getState();
    if (results === null || !isRunning(results)) return;
    this.release();
    this.change({ state: 'stopped' });
  }

  clear(): void {
    this.release();
    this.attempt = null;
    this.env.store.setState(null, true);
  }

  /** Call it when the extension changes. An edit that is undone makes the results good again. */
  async compareWithWorkspace(): Promise<void> {
    const { attempt, env } = this;
    if (attempt === null) return;
    const differs = (): boolean => !isSameSearch(attempt.asked, env.workspace.getState());
    const mark = (isOutdated: boolean): void => {
      if (this.attempt === attempt && env.store.getState()?.isOutdated !== isOutdated)
        this.change({ isOutdated });
    };
    if (differs()) return mark(true);
    const extension = await env.readyExtension();
    mark(differs() || (attempt.extension !== undefined && attempt.extension !== extension));
  }

  private async start(attempt: Attempt, { files, settings, moves }: Run): Promise<void> {
    const { env } = this;
    const { signal } = attempt.ending;
    const extension = (attempt.extension = await env.readyExtension());
    signal.throwIfAborted();
    // The worker starts while the model compiles.
    const connection = (attempt.connection = env.connect(extension));
    // Both purposes give the same search. Only moves need the names that slow the compiler down.
    const purpose = moves.length > 0 ? 'step' : 'solve';
    const options = { signal, library: extension?.files };
    const { program, diagnostics } = await env.compiler.compile(files, settings, purpose, options);
    signal.throwIfAborted();
    if (program === null) {
      this.release();
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      return this.change({ state: 'error', diagnostics: errors });
    }
    attempt.program = program;
    const opening = await connection.call<SolveOpening>((solver) =>
      solver.openSolve({ program, settings, moves }),
    );
    signal.throwIfAborted();
    if ('refusal' in opening) {
      this.change({ state: 'error' });
      return this.finish(attempt, opening.refusal);
    }
    this.change({ state: 'searching', goal: opening.goal });
    await this.search(attempt, opening.goal === 'satisfy' ? 1 : Infinity);
  }

  private async search(attempt: Attempt, wanted: number): Promise<void> {
    const { store } = this.env;
    const connection = attempt.connection as Connection;
    const slices: Promise<SolveReport>[] = [];
    for (;;) {
      while (slices.length < SLICES_AHEAD) {
        const slice = connection.call((solver) => solver.solve(wanted, SLICE));
        // Those behind the last one are never awaited. They do no work.
        slice.catch(() => undefined);
        slices.push(slice);
      }
      const report = await (slices.shift() as Promise<SolveReport>);
      attempt.ending.signal.throwIfAborted();
      store.setState(withReport(store.getState() as Results, report), true);
      if (report.state === 'enough') return;
      if (report.state !== 'searching') return this.finish(attempt, report.diagnostic);
    }
  }

  /** A program without source paths is compiled again with them, to say where the trouble is. */
  private async finish(attempt: Attempt, diagnostic: Diagnostic | null): Promise<void> {
    const { program, connection, extension, ending } = attempt;
    const { files, settings } = (this.env.store.getState() as Results).run;
    const line = diagnostic?.span?.line ?? 0;
    const isUnplaced =
      diagnostic?.span?.file === program?.flatZincFile && program?.outputModel !== null;
    if (diagnostic !== null && !isUnplaced) this.change({ diagnostics: [diagnostic] });
    else if (diagnostic !== null) {
      this.change({ diagnostics: [{ ...diagnostic, span: undefined }] });
      const options = { signal: ending.signal, library: extension?.files, keepPaths: true };
      const span = await this.env.compiler
        .compile(files, settings, 'solve', options)
        .then(({ program: linked }) =>
          linked ? connection?.call((solver) => solver.sourceOfLine(linked, line)) : undefined,
        )
        // The message stands without its place.
        .catch(() => undefined);
      ending.signal.throwIfAborted();
      this.change({ diagnostics: [{ ...diagnostic, span }] });
    }
    connection?.close();
  }

  private async carryOut(attempt: Attempt, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (attempt.ending.signal.aborted) return;
      this.release();
      this.change({ state: 'error', diagnostics: [describeLoss(error)] });
    }
  }

  private release(): void {
    this.attempt?.ending.abort();
    this.attempt?.connection?.close();
  }

  private change(change: Partial<Results>): void {
    this.env.store.setState(change);
  }
}

/** The choice of engine is the stepper's alone. */
function forSolving(settings: Settings): Settings {
  const { strategy, watches, halfReify, freeSearch, seed } = settings;
  const learning = learningOf(settings, 'solve');
  return { strategy, watches, halfReify, engine: 'fast', learning, freeSearch, seed };
}

function isSameSearch(a: Workspace, b: Workspace): boolean {
  const rest = ({ settings, moves, workbench }: Workspace): string =>
    JSON.stringify([forSolving(settings), moves, workbench]);
  return (
    a.files.length === b.files.length &&
    a.files.every(({ name, text }, i) => name === b.files[i].name && text === b.files[i].text) &&
    rest(a) === rest(b)
  );
}
