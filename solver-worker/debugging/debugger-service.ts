import type { CodeActivity } from '../session/code-log.ts';
import type { Atom } from '../engine/atoms.ts';
import type { Range } from '../engine/ranges.ts';
import type { Move } from '../run.ts';
import type { RunSpec } from '../session/execution.ts';
import type { Folding } from '../session/folds.ts';
import { MAX_TRACE_STEPS, SLICE_TIME } from '../session/limits.ts';
import type { TraceExport } from '../session/trace-lines.ts';
import type { Comparison } from './compare/comparison.ts';
import type { ComparisonReport, Pair } from './compare/report.ts';
import type { Conflict } from './conflict.ts';
import type {
  Activity,
  Grounds,
  GroundTruth,
  Origins,
  Question,
  StepSample,
  Unsupported,
} from './findings.ts';
import type { StretchScan } from './late-stretches.ts';
import type { NogoodOrder, NogoodRows } from './nogood-list.ts';
import type { OpenRun } from './open-run.ts';
import { tools } from './tools.ts';
import type { Trial, TrialGoal } from './trial.ts';

/** In milliseconds, for a question that takes a search to answer. */
const BUDGET = 80;

/** A question can arrive after a long run has slid the window past its step. */
const OUT_OF_SIGHT: GroundTruth & { unsupported: Unsupported } = {
  truth: 'unknown',
  satisfying: null,
  violating: null,
  unsupported: { values: new Map(), complete: false },
};

/** The debugger's questions about the run that is open. */
export abstract class DebuggerService {
  private comparison: Comparison | null = null;
  private exported: TraceExport | null = null;

  protected abstract get run(): OpenRun;

  answer(question: Question, at: number): StepSample {
    return tools.answer(
      question.about === 'step' ? this.run.recordOf(question.step) : this.run.recordOf(at, true),
      question,
      at,
    );
  }

  grounds(step: number, citedFor?: readonly Atom[], folding?: Folding): Grounds {
    return tools.grounds(this.run.recordOf(step), step, citedFor, folding);
  }

  origins(step: number): Origins {
    return tools.origins(this.run.recordOf(step), step, performance.now() + BUDGET);
  }

  groundTruth(constraint: number, step: number): GroundTruth & { unsupported: Unsupported } {
    const { session } = this.run;
    if (!session.trace.isInWindow(step)) return OUT_OF_SIGHT;
    const finder = tools.finderFor(session, constraint);
    const domainOf = session.domainsAt(step);
    const truth = tools.groundTruth(finder, domainOf, BUDGET);
    const unsupported = tools.unsupportedValues(
      finder,
      domainOf,
      truth,
      performance.now() + BUDGET,
    );
    return { ...truth, unsupported };
  }

  codeActivity(step: number): CodeActivity {
    return this.run.session.codeLog.at(step);
  }

  trial(moves: readonly Move[], goal: TrialGoal): Trial | null {
    return tools.trial(this.run.session, moves, goal);
  }

  lateStretches(constraint: number, steps: Range): StretchScan {
    return tools.lateStretches(this.run.session, constraint, steps, performance.now() + SLICE_TIME);
  }

  activity(step: number, folding?: Folding): Activity {
    return tools.activityAt(this.run.session, step, folding);
  }

  conflict(step: number): Conflict | null {
    return tools.conflictAt(this.run.session, step);
  }

  nogoods(step: number, order: NogoodOrder, count: number): NogoodRows | null {
    return tools.nogoodListOf(this.run.session.trace).at(step, order, count);
  }

  treeNodes(first: number, horizon: number): Int32Array {
    return this.run.indices.tree.nodesFrom(first, horizon);
  }

  /** Compares under the moves of the open run. */
  startComparison([left, right]: Pair<Pick<RunSpec, 'program' | 'settings'>>): void {
    const { spec } = this.run.session.execution;
    this.comparison = new tools.Comparison([
      { ...spec, ...left },
      { ...spec, ...right },
    ]);
  }

  advanceComparison(): ComparisonReport | null {
    const report = this.comparison?.advance(performance.now() + SLICE_TIME) ?? null;
    if (report?.isFinished) this.comparison = null;
    return report;
  }

  /** A slice of the trace as JSON Lines, whose header is line 0. `next` is null after the last. */
  traceLines(first: number): { text: string; next: number | null } {
    const { session } = this.run;
    const { spec } = session.execution;
    if (this.exported?.spec !== spec || this.exported.next > first) {
      this.exported = new tools.TraceExport(spec, Math.min(session.stepLimit, MAX_TRACE_STEPS));
    }
    return this.exported.read(first, performance.now() + SLICE_TIME);
  }
}
