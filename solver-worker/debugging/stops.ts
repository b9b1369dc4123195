import type { Span } from '../diagnostic.ts';
import { rangesContain } from '../engine/ranges.ts';
import type { CodeLog } from '../session/code-log.ts';
import { variableNamed } from '../session/execution.ts';
import { Folds } from '../session/folds.ts';
import type { ModelView } from '../session/model-view.ts';
import { CODE_FILE } from '../trace/code-line.ts';
import type { Granularity, StepFilter } from '../trace/frame.ts';
import type { StepType } from '../trace/step-table.ts';
import type { Trace } from '../trace/trace.ts';

/** Where playing and running stop. Names and lines, unlike indices, survive an edit and a link. */
export type Breakpoint =
  | { readonly kind: 'line'; readonly file: string; readonly line: number }
  | { readonly kind: 'variable'; readonly variable: string }
  | { readonly kind: 'value'; readonly variable: string; readonly value: number }
  | { readonly kind: 'verdict' | 'watch' | 'failure' | 'solution' };

/** Tells whether to stop at a step. It may look at the step after it. */
export type Stop = (step: number) => boolean;

const ENDS_OF_PROPAGATION: readonly StepType[] = ['fixpoint', 'fail', 'solution', 'done'];
const NODES: readonly StepType[] = ['move', 'decision', 'solution', 'done'];

export function granularityStop({ steps }: Trace, granularity: Granularity): Stop {
  switch (granularity) {
    case 'event':
      return () => true;
    case 'propagator':
      return (step) => step === steps.length || steps.opensRun(step + 1);
    case 'fixpoint':
      return (step) => ENDS_OF_PROPAGATION.includes(steps.type(step));
    case 'node':
      return (step) => NODES.includes(steps.type(step));
  }
}

/** The steps that are not hidden in a folded call. */
export function shownStop({ steps }: Trace, folds: Folds): Stop {
  if (folds.isEmpty) return () => true;
  return (step) => !folds.hiding(steps.type(step), steps.constraint(step), steps.variable(step));
}

/** Any constraint of a folded call stands for them all. A variable that is asked for is not hidden. */
export function filterStop(trace: Trace, { constraint, variable }: StepFilter, folds: Folds): Stop {
  const { steps } = trace;
  const isShown = shownStop(trace, folds);
  const wanted = constraint === null ? null : folds.representative(constraint);
  return (step) =>
    (wanted === null || folds.representative(steps.constraint(step)) === wanted) &&
    (variable === null ? isShown(step) : steps.variable(step) === variable);
}

export function breakpointStop(
  trace: Trace,
  model: ModelView,
  breakpoint: Breakpoint,
  folds: Folds = Folds.of(model),
  codeLog?: CodeLog,
): Stop {
  const { steps } = trace;
  const isShown = shownStop(trace, folds);
  switch (breakpoint.kind) {
    case 'line': {
      const { file, line } = breakpoint;
      if (file === CODE_FILE) return (step) => codeLog?.linesAt(step).includes(line) ?? false;
      const covers = (span: Span | null | undefined): boolean =>
        span?.file === file && span.line <= line && line <= span.endLine;
      const stops = model.constraints.map(({ span }, constraint): Stop => {
        const call = folds.callOf(constraint);
        if (covers(call?.span)) return isShown;
        // A line of a predicate's body asks for the steps inside it, folded or not.
        return covers(span) ? () => true : () => false;
      });
      return (step) => steps.constraint(step) >= 0 && stops[steps.constraint(step)](step);
    }
    case 'variable':
    case 'value': {
      const x = variableNamed(model, breakpoint.variable);
      return (step) =>
        steps.variable(step) === x &&
        steps.type(step) === 'prune' &&
        (breakpoint.kind === 'variable' || rangesContain(trace.removedBy(step), breakpoint.value));
    }
    case 'watch':
      return (step) => movesWatch(trace, step) && isShown(step);
    case 'failure':
      return (step) => steps.type(step) === 'fail';
    default:
      return (step) => steps.type(step) === breakpoint.kind && isShown(step);
  }
}

function movesWatch(trace: Trace, step: number): boolean {
  const type = trace.steps.type(step);
  if (type !== 'check' && type !== 'watch') return type === 'rewatch';
  const previous = trace.steps.previous(step);
  if (previous === 0) return false;
  const keysAt = (at: number): string[] =>
    trace.watchesOf(at).map(({ variable, kind, value }) => `${variable} ${kind} ${value}`);
  const before = new Set(keysAt(previous));
  return keysAt(step).some((key) => !before.has(key));
}
