import type { Compilation, Program } from '../compiler/compiler.ts';
import { ModelError } from '../diagnostic.ts';
import { Inquiry } from '../explain/inquiry.ts';
import {
  type Findings,
  NO_FINDINGS,
  progressOf,
  type Query,
  USUAL_FIXES,
  type Wants,
} from '../explain/report.ts';
import { DEFAULT_SETTINGS } from '../run.ts';
import { Execution, SLICE_BUDGET } from '../session/execution.ts';
import { writeConflict, writeEnding, writeFix, writeJson } from './explanation.ts';
import { Invocation } from './invocation.ts';
import { print, report, showProgress, writeStatistics } from './terminal.ts';
import type { ExplainFlags } from './thread.ts';

/** In milliseconds. */
const SLICE = 50;

export async function explain(paths: readonly string[], flags: ExplainFlags): Promise<void> {
  const invocation = new Invocation(
    paths,
    { ...DEFAULT_SETTINGS, ...flags, engine: 'fast' },
    'solve',
  );
  await invocation.loadWorkbench();
  const betterThan = flags.whyNotBetter ? await findOptimum(invocation) : undefined;
  if (process.exitCode) return;
  const query = { whyNot: flags.whyNot, betterThan };
  const explainer = new Explainer(invocation, query);
  const isJson = flags.outputMode === 'json';
  const wants = {
    conflicts: Math.max(flags.conflicts, 1),
    fixes: flags.fixes ?? USUAL_FIXES,
    insists: flags.fixes !== undefined,
  };

  // People get each part as soon as it is known.
  const first = await explainer.find({ ...wants, fixes: 0 });
  if (!isJson) await print(first.conflicts.map((c, i) => writeConflict(c, i, query)).join(''));
  const conflictTime = explainer.workTime;
  const findings = await explainer.find(wants);
  if (flags.statistics) {
    const seconds = (time: number): string => (time / 1000).toFixed(3);
    process.stderr.write(
      writeStatistics({
        conflictTime: seconds(conflictTime),
        fixTime: seconds(explainer.workTime - conflictTime),
        constraints: findings.constraints,
        checks: findings.checks,
      }),
    );
  }
  for (const diagnostic of findings.diagnostics) report(diagnostic, invocation.input.files);
  if (findings.activity === 'error' && findings.status === 'unknown') return;

  const fixes = findings.fixes.slice(0, wants.fixes);
  const solutions = await explainer.format(
    findings.solution === null ? fixes.map(({ solution }) => solution) : [findings.solution],
  );
  if (isJson) return print(writeJson({ ...findings, fixes }, solutions));
  await print(fixes.map((fix, i) => writeFix(fix, i, solutions[i])).join(''));
  await print(writeEnding(findings, solutions[0], query, wants));
}

/** Drives an inquiry, with its progress on a terminal. */
class Explainer {
  private readonly inquiry: Inquiry;
  private findings = NO_FINDINGS;
  private printer: Program | null = null;
  private compiledAt: number | null = null;

  constructor(
    private readonly invocation: Invocation,
    query: Query,
  ) {
    this.inquiry = new Inquiry(
      { ...invocation.input, settings: invocation.settings, query },
      invocation.workbench?.extraGlobals,
    );
  }

  /** In milliseconds, since the model was compiled. */
  get workTime(): number {
    return this.compiledAt === null ? 0 : performance.now() - this.compiledAt;
  }

  async find(wants: Wants): Promise<Findings> {
    const { invocation, inquiry } = this;
    let compilation: Compilation | undefined;
    while (!invocation.isStopped) {
      const slice = invocation.withinTimeLimit(() => inquiry.advance(wants, SLICE, compilation));
      if (slice === undefined) break;
      const { findings, request, printer } = slice;
      this.findings = findings;
      this.printer = printer;
      if (findings.activity === 'idle' || findings.activity === 'error') break;
      showProgress(progressOf(findings));
      compilation = (request && (await invocation.carryOut(request))) ?? undefined;
      this.compiledAt ??= performance.now();
      await invocation.breathe();
    }
    showProgress('');
    return this.findings;
  }

  /** The `output` item may rely on a constraint that a fix removes. They then print as they are. */
  async format(solutions: readonly string[]): Promise<readonly string[]> {
    if (this.printer === null) return solutions;
    return this.invocation.compiler.format(this.printer, solutions).catch(() => solutions);
  }
}

/** Undefined if the model has no solution, or if the search was stopped. */
async function findOptimum(invocation: Invocation): Promise<number | undefined> {
  const program = (await invocation.compile('solve'))?.program;
  if (!program) return undefined;
  const { settings, workbench } = invocation;
  const execution = invocation.withinTimeLimit(
    () => new Execution({ program, settings, moves: [], extraGlobals: workbench?.extraGlobals }),
  );
  if (execution === undefined) return undefined;
  if (execution.posted.objective === null) throw new ModelError('The model has no objective.');
  let isDone = false;
  for (; !isDone && !invocation.isStopped; await invocation.breathe()) {
    invocation.withinTimeLimit(() => {
      do isDone = execution.advance(SLICE_BUDGET) === 'done';
      while (!isDone && !invocation.isSliceOver);
    });
  }
  return execution.search?.best ?? undefined;
}
