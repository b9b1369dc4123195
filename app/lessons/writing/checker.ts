import type { Compilation, Opening, Trial } from '../../../solver-worker/api.ts';
import { compiler } from '../../run/compiler.ts';
import { type Connection, describeLoss } from '../../run/connection.ts';
import { connect, readyExtension, type RunExtension } from '../../run/extension.ts';
import { compileAlike } from '../../run/workspace-events.ts';
import { checkPage, fault, type Finding } from '../check-page.ts';
import type { Page } from '../lesson-format.ts';
import { type PageRun, sameSource } from '../page-run.ts';

/** Checks pages in a worker of its own, so that the stage stays where it is and keeps its pace. */
export class Checker {
  private worker: { connection: Connection; extension: RunExtension | null } | null = null;
  private compiled: { run: PageRun; compilation: Promise<Compilation> } | null = null;

  /** A page's workbench code must be the workspace's, and agreed to: no other is ever run. */
  async check(page: Page, run: PageRun, signal: AbortSignal): Promise<Finding[]> {
    const extension = run.workbench && (await readyExtension());
    const { program, diagnostics } = await this.compile(run, extension);
    signal.throwIfAborted();
    if (program === null) {
      this.compiled = null;
      const { span, message } = diagnostics.find(({ severity }) => severity === 'error') ?? {};
      const where = span ? ` (${span.file}, line ${span.line})` : '';
      return [fault(`The model does not compile${where}. ${message}`)];
    }
    const connection = this.connect(extension);
    const { settings, moves: given } = run;
    const opening = await connection
      .call<Opening>((solver) => solver.open({ program, settings, moves: given }))
      .catch((error: unknown) => ({ refusal: describeLoss(error) }));
    if ('refusal' in opening) return [fault(opening.refusal.message)];

    // Every attempt at a task is compared with the state before it.
    let start: Promise<Trial | null> | undefined;
    return checkPage(page, {
      model: opening.model,
      given,
      trial(further, goal) {
        signal.throwIfAborted();
        const ask = (): Promise<Trial | null> =>
          connection.call((solver) => solver.trial([...given, ...further], goal));
        return further.length === 0 && goal === 'settled' ? (start ??= ask()) : ask();
      },
    });
  }

  close(): void {
    this.worker?.connection.close();
  }

  private compile(run: PageRun, extension: RunExtension | null): Promise<Compilation> {
    const last = this.compiled;
    if (last && sameSource(last.run, run) && compileAlike(last.run.settings, run.settings))
      return last.compilation;
    const options = { library: extension?.files };
    const compilation = compiler.compile(run.files, run.settings, 'step', options);
    this.compiled = { run, compilation };
    return compilation;
  }

  private connect(extension: RunExtension | null): Connection {
    if (this.worker?.connection.loss !== null || this.worker.extension !== extension) {
      this.close();
      this.worker = { connection: connect(extension), extension };
    }
    return this.worker.connection;
  }
}
