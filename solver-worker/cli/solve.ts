import type { Program } from '../compiler/compiler.ts';
import { plainFormat } from '../compiler/output/plain-output.ts';
import { textOf } from '../compiler/output/printout.ts';
import { readProgram } from '../compiler/read-program.ts';
import { Engine } from '../engine/engine.ts';
import type { Search } from '../engine/search/search.ts';
import { limitWarning } from '../flatzinc/limit-warning.ts';
import { locateError, postModel } from '../flatzinc/post.ts';
import { writeSolution } from '../flatzinc/solution.ts';
import { createSearch, LearningSearch } from '../learning/learning-search.ts';
import { ENGINE_OPTIONS } from '../run.ts';
import { Invocation } from './invocation.ts';
import { JSON_STREAM, type Notation, TEXT } from './notation.ts';
import { type Formatter, type Found, SolutionPrinter } from './solution-printer.ts';
import { print, reportAsJson, showProgress } from './terminal.ts';
import type { Flags } from './thread.ts';

/** Propagator runs and decisions between two looks at the clock. */
const BUDGET = 200;
/** When progress is first shown, and how often on a terminal and in a log, in milliseconds. */
const QUIET_TIME = 2000;
const PROGRESS_INTERVAL = 250;
const LOG_INTERVAL = 5000;

export async function solve(paths: readonly string[], flags: Flags): Promise<void> {
  if (flags.jsonStream) reportAsJson();
  const solver = new Solver(new Invocation(paths, flags, 'solve'));
  await solver.run().finally(() => showProgress(''));
}

class Solver {
  private readonly notation: Notation;
  private readonly start = performance.now();
  private shownAt = this.start + QUIET_TIME;
  private loggedAt = this.start;

  constructor(private readonly invocation: Invocation) {
    this.notation = invocation.flags.jsonStream ? JSON_STREAM : TEXT;
  }

  async run(): Promise<void> {
    const { invocation, notation } = this;
    await invocation.loadWorkbench();
    const compilation = await invocation.compile('solve');
    if (!compilation) return print(notation.status('unknown', this.time()));
    const { program, flatTime, printed } = compilation;
    await print(notation.traced(printed?.stdout ?? ''));
    if (!program) return;
    await this.solve(program, flatTime).catch((error: unknown) =>
      invocation.reportFailure(error, program),
    );
  }

  private async solve(program: Program, flatTime: number): Promise<void> {
    const { invocation, notation } = this;
    const { flags, settings } = invocation;
    const start = performance.now();
    const engine = new Engine(ENGINE_OPTIONS[flags.engine]);
    const built = invocation.withinTimeLimit(() => {
      const model = readProgram(program);
      const posted = postModel(model, engine, settings, invocation.workbench?.extraGlobals);
      return { model, posted, search: createSearch(engine, posted, settings) };
    });
    if (built === undefined) return print(notation.status('unknown', this.time()));
    const { model, posted, search } = built;
    const initialised = performance.now();
    const size = `${model.variables.length} variables and ${model.constraints.length} constraints`;
    invocation.log(`Searching, with ${size}`);

    const isOptimising = posted.objective !== null;
    const limit = invocation.solutionLimit(isOptimising);
    const asksForEach =
      flags.intermediate ?? (flags.allSolutions || flags.numSolutions !== undefined);
    const isPlain = program.outputModel === null || plainFormat(program.outputModel) !== null;
    const printer = new SolutionPrinter(
      (batch) => this.format(program, batch),
      isOptimising || !isPlain,
      isPlain || invocation.timeLeft === Infinity
        ? null
        : { timeLeft: () => invocation.timeLeft, isCheaperInBulk: !program.checker },
    );
    const finishPrinting = (): Promise<void> => printer.finish(() => invocation.isStopped);
    const hasEnough = (): boolean => printer.printed + printer.unsettled >= limit;
    let best = null as Found | null;
    let searched = initialised;
    const searchSlice = (): void => {
      do {
        const progress = search.advance(BUDGET);
        searched = performance.now();
        if (progress !== 'solution') continue;
        const solution = writeSolution(model, (x) => engine.min(posted.variables[x]));
        if (asksForEach || !isOptimising) printer.add({ solution, time: this.time() });
        else best = { solution, time: this.time() };
      } while (!search.outcome && !hasEnough() && !printer.isBehind && !invocation.isSliceOver);
    };
    try {
      while (!invocation.isStopped && !search.outcome && printer.printed < limit) {
        invocation.withinTimeLimit(searchSlice);
        if (hasEnough()) await finishPrinting();
        else if (printer.isBehind) await printer.catchUp();
        if (search.outcome || !invocation.isSliceOver) continue;
        printer.start();
        this.tellProgress(search);
        await invocation.breathe();
      }
    } catch (error) {
      throw locateError(error, model);
    } finally {
      if (best !== null) printer.add(best);
      await finishPrinting();
    }

    invocation.log(`Ended after ${this.describe(search)}`);
    // A list of solutions with gaps is not complete, though its last may be optimal.
    const outcome = printer.hasDropped && !isOptimising ? null : search.outcome;
    const status = outcome ?? (printer.printed === 0 ? 'unknown' : null);
    if (status !== null) await print(notation.status(status, this.time()));
    const warning = limitWarning(model, posted, engine, search);
    if (warning) await invocation.report(warning, program);
    if (!flags.statistics) return;
    const statistics = {
      flatTime: flatTime.toFixed(3),
      initTime: ((initialised - start) / 1000).toFixed(3),
      solveTime: ((searched - initialised) / 1000).toFixed(3),
      solutions: search.solutions,
      nSolutions: printer.printed,
      ...(search.best === null ? {} : { objective: search.best }),
      variables: model.variables.length,
      propagators: engine.propagators.length,
      propagations: engine.propagations,
      checks: engine.checks,
      nodes: search.nodes,
      failures: search.failures,
      peakDepth: search.peakDepth,
      nogoods: search instanceof LearningSearch ? search.learnt : 0,
      backjumps: search instanceof LearningSearch ? search.backjumps : 0,
      restarts: search.restarts,
    };
    await print(notation.statistics(statistics));
  }

  private async format(program: Program, batch: readonly Found[]): ReturnType<Formatter> {
    const solutions = batch.map(({ solution }) => solution);
    const printouts = await this.invocation.compiler.print(program, solutions);
    return printouts.map((printout, i) => {
      const text = textOf(printout, program.checker?.printsData);
      return { text, lines: this.notation.solution(printout, text, batch[i].time) };
    });
  }

  /** Under `--output-time`. */
  private time(): number | undefined {
    const { outputTime } = this.invocation.flags;
    return outputTime ? Math.round(performance.now() - this.start) : undefined;
  }

  private tellProgress(search: Search): void {
    const now = performance.now();
    if (now > this.loggedAt + LOG_INTERVAL) {
      this.loggedAt = now;
      this.invocation.log(this.describe(search));
    }
    if (now < this.shownAt + PROGRESS_INTERVAL) return;
    this.shownAt = now;
    showProgress(this.describe(search));
  }

  private describe({ solutions, best, nodes, failures }: Search): string {
    const seconds = ((performance.now() - this.start) / 1000).toFixed(1);
    const counts = Object.entries({ solution: solutions, node: nodes, failure: failures }).map(
      ([noun, count]) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`,
    );
    return `${seconds} s: ${best === null ? '' : `best ${best}, `}${counts.join(', ')}`;
  }
}
