import type { Atom } from '../engine/atoms.ts';
import type { Range } from '../engine/ranges.ts';
import type { RunSpec } from '../session/execution.ts';
import { SLICE_TIME } from '../session/limits.ts';
import type { OpenRun } from '../session/open-run.ts';
import { TraceEncoder } from '../session/json-lines.ts';
import { activityAt } from './activity.ts';
import { Comparison } from './compare/comparison.ts';
import type { ComparisonReport, Pair } from './compare/report.ts';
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
import { answer, grounds, origins } from './why.ts';

/** In milliseconds, for a question that takes a search to answer. */
const BUDGET = 80;

/** The debugger's questions about the run that is open. */
export abstract class DebuggerService {
  private comparison: Comparison | null = null;

  protected abstract get run(): OpenRun;

  answer(question: Question, at: number): StepSample {
    return answer(this.run.session, question, at);
  }

  grounds(step: number, citedFor?: readonly Atom[]): Grounds {
    return grounds(this.run.session, step, citedFor);
  }

  origins(step: number): Origins {
    return origins(this.run.session, step, performance.now() + BUDGET);
  }

  groundTruth(constraint: number, step: number): GroundTruth & { unsupported: Unsupported } {
    const { session } = this.run;
    const finder = finderFor(session, constraint);
    const domainOf = session.domainsAt(step);
    const truth = groundTruth(finder, domainOf, BUDGET);
    const unsupported = unsupportedValues(finder, domainOf, truth, performance.now() + BUDGET);
    return { ...truth, unsupported };
  }

  lateStretches(constraint: number, steps: Range): StretchScan {
    return lateStretches(this.run.session, constraint, steps, performance.now() + SLICE_TIME);
  }

  activity(step: number): Activity {
    return activityAt(this.run.session, step);
  }

  treeNodes(first: number, horizon: number): Int32Array {
    return this.run.tree.nodesFrom(first, horizon);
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
    const encoder = new TraceEncoder(session.model);
    const deadline = performance.now() + SLICE_TIME;
    let text = first === 0 ? encoder.header(session.execution.spec) : '';
    let step = Math.max(first, 1);
    while (performance.now() < deadline) {
      session.produce(step, deadline);
      if (step <= session.trace.length) text += encoder.step(step, session.trace.event(step++));
      else if (session.hasEnded) return { text, next: null };
    }
    return { text, next: step };
  }
}
