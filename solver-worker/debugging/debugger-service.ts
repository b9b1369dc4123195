import type { Atom } from '../engine/atoms.ts';
import type { Range } from '../engine/ranges.ts';
import type { RunSpec } from '../session/execution.ts';
import type { Folding } from '../session/folds.ts';
import { MAX_TRACE_STEPS, SLICE_TIME } from '../session/limits.ts';
import { TraceExport } from '../session/trace-lines.ts';
import { activityAt } from './activity.ts';
import { Comparison } from './compare/comparison.ts';
import type { ComparisonReport, Pair } from './compare/report.ts';
import { type Conflict, conflictAt } from './conflict.ts';
import type {
  Activity,
  Grounds,
  GroundTruth,
  Origins,
  Question,
  StepSample,
  Unsupported,
} from './findings.ts';
import { finderFor, groundTruth, unsupportedValues } from './ground-truth.ts';
import { lateStretches, type StretchScan } from './late-stretches.ts';
import type { NogoodOrder, NogoodRows } from './nogood-list.ts';
import type { OpenRun } from './open-run.ts';
import { answer, grounds, origins } from './why.ts';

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
    return answer(
      question.about === 'step' ? this.run.recordOf(question.step) : this.run.recordOf(at, true),
      question,
      at,
    );
  }

  grounds(step: number, citedFor?: readonly Atom[], folding?: Folding): Grounds {
    return grounds(this.run.recordOf(step), step, citedFor, folding);
  }

  origins(step: number): Origins {
    return origins(this.run.recordOf(step), step, performance.now() + BUDGET);
  }

  groundTruth(constraint: number, step: number): GroundTruth & { unsupported: Unsupported } {
    const { session } = this.run;
    if (!session.trace.isInWindow(step)) return OUT_OF_SIGHT;
    const finder = finderFor(session, constraint);
    const domainOf = session.domainsAt(step);
    const truth = groundTruth(finder, domainOf, BUDGET);
    const unsupported = unsupportedValues(finder, domainOf, truth, performance.now() + BUDGET);
    return { ...truth, unsupported };
  }

  lateStretches(constraint: number, steps: Range): StretchScan {
    return lateStretches(this.run.session, constraint, steps, performance.now() + SLICE_TIME);
  }

  activity(step: number, folding?: Folding): Activity {
    return activityAt(this.run.session, step, folding);
  }

  conflict(step: number): Conflict | null {
    return conflictAt(this.run.session, step);
  }

  nogoods(step: number, order: NogoodOrder, count: number): NogoodRows | null {
    return this.run.indices.nogoods.at(step, order, count);
  }

  treeNodes(first: number, horizon: number): Int32Array {
    return this.run.indices.tree.nodesFrom(first, horizon);
  }

  /** Compares under the moves of the open run. */
  startComparison([left, right]: Pair<Pick<RunSpec, 'program' | 'settings'>>): void {
    const { spec } = this.run.session.execution;
    this.comparison = new Comparison([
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
      this.exported = new TraceExport(spec, Math.min(session.stepLimit, MAX_TRACE_STEPS));
    }
    return this.exported.read(first, performance.now() + SLICE_TIME);
  }
}
