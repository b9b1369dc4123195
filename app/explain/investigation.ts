import {
  type Compilation,
  type InquiryReport,
  NO_FINDINGS,
  type Program,
  USUAL_FIXES,
  type Wants,
} from '../../solver-worker/api.ts';
import { movesAsConditions } from '../narration/conditions.ts';
import { compiler } from '../run/compiler.ts';
import { type Connection, describeLoss } from '../run/connection.ts';
import { connect, readyExtension, type RunExtension } from '../run/extension.ts';
import { useRun } from '../run/store.ts';
import type { Explained, ReifyDocument } from '../workspace/document.ts';
import type { Answer } from './answer.ts';

/** In milliseconds. The page hears of the work after each. */
const SLICE = 100;

interface Line {
  readonly connection: Connection;
  readonly extension: RunExtension | null;
}

/** One question about a document, put to a worker of its own. It can be stopped, and go on. */
export class Investigation {
  answer: Answer;
  private line: Promise<Line> | null = null;
  private readonly closing = new AbortController();
  private stopping = new AbortController();

  constructor(
    readonly document: ReifyDocument,
    question: Explained,
    private readonly onChange: (answer: Answer) => void,
  ) {
    this.answer = {
      question,
      findings: NO_FINDINGS,
      wants: { conflicts: 1, fixes: USUAL_FIXES, insists: false },
      state: 'resting',
      wanted: 0,
      printed: new Map(),
      isOutdated: false,
    };
  }

  change(change: Partial<Answer>): void {
    this.answer = { ...this.answer, ...change };
    if (!this.closing.signal.aborted) this.onChange(this.answer);
  }

  /** Works until it has what is wanted. */
  work(more: Partial<Wants> = {}): void {
    this.stopping.abort();
    const { signal } = (this.stopping = new AbortController());
    this.change({ state: 'working', wants: { ...this.answer.wants, ...more } });
    this.inquire(signal).catch((error: unknown) => {
      if (signal.aborted) return;
      const diagnostics = [describeLoss(error)];
      const findings = { ...this.answer.findings, activity: 'error', diagnostics } as const;
      this.change({ state: 'resting', findings });
    });
  }

  stop(): void {
    this.stopping.abort();
    if (this.answer.state === 'working') this.change({ state: 'stopped' });
  }

  close(): void {
    this.closing.abort();
    this.stopping.abort();
    this.line?.then(({ connection }) => connection.close()).catch(() => {});
  }

  private async open(): Promise<Line> {
    const { files, settings } = this.document;
    // The run and the workbench may not yet have heard of a document that has just opened.
    await Promise.resolve();
    const moves = await conditionsOf(this.document, this.closing.signal);
    const extension = await readyExtension();
    const connection = connect(extension);
    const query = { ...this.answer.question, moves };
    await connection
      .call((solver) => solver.openInquiry({ files, settings, query }))
      .catch((error: unknown) => {
        connection.close();
        throw error;
      });
    return { connection, extension };
  }

  private async inquire(signal: AbortSignal): Promise<void> {
    const { connection, extension } = await (this.line ??= this.open());
    let compilation: Compilation | undefined;
    for (;;) {
      signal.throwIfAborted();
      const { findings, request, printer } = await connection.call<InquiryReport>((solver) =>
        solver.inquire(this.answer.wants, SLICE, compilation),
      );
      signal.throwIfAborted();
      const isOver = findings.activity === 'idle' || findings.activity === 'error';
      this.change({ findings, state: isOver ? 'resting' : 'working' });
      if (printer !== null) void this.print(printer);
      if (isOver) return;
      const options = { ...request?.options, signal, library: extension?.files };
      compilation = request
        ? await compiler.compile(request.files, request.settings, 'solve', options)
        : undefined;
    }
  }

  /** A solution is shown as it is until then, and also if the `output` item fails on it. */
  private async print(printer: Program): Promise<void> {
    const { findings, printed } = this.answer;
    const fresh = [findings.solution ?? [], findings.fixes.map(({ solution }) => solution)]
      .flat()
      .filter((solution) => !printed.has(solution));
    if (fresh.length === 0) return;
    const record = (texts: readonly string[]): void => {
      const added = fresh.map((solution, i) => [solution, texts[i]] as const);
      this.change({ printed: new Map([...this.answer.printed, ...added]) });
    };
    record(fresh);
    record(await compiler.format(printer, fresh, this.closing.signal).catch(() => fresh));
  }
}

/** Moves name their variables as the stepper's run does, so they wait for that run. */
async function conditionsOf({ moves }: ReifyDocument, signal: AbortSignal): Promise<string[]> {
  if (moves.length === 0) return [];
  while (useRun.getState().compiling) {
    await new Promise<void>((resolve) => {
      const stop = useRun.subscribe(() => {
        stop();
        resolve();
      });
    });
    signal.throwIfAborted();
  }
  const { model } = useRun.getState();
  return model === null ? [] : movesAsConditions(moves, model);
}
