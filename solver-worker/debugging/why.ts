import { type Atom, excludedBy, isSameAtom, negate } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import { intersectRanges, type Range, rangesContain, subtractRanges } from '../engine/ranges.ts';
import { type Folding, Folds } from '../session/folds.ts';
import type { ModelView } from '../session/model-view.ts';
import type { Cause, PruneEvent } from '../trace/events.ts';
import type { Replay } from '../trace/replay.ts';
import { nogoodOf } from '../trace/subject.ts';
import type { Trace } from '../trace/trace.ts';
import type { Grounds, Origins, Question, StepSample } from './findings.ts';
import { shownStop } from './stops.ts';

const MAX_LISTED = 40;

/** A trace that has the step in question. It then has every step that this rests on. */
export interface TracedRun {
  readonly trace: Trace;
  readonly model: ModelView;
}

/** The steps that answer a question asked at step `at`. None: it was so from the start. */
export function answer(run: TracedRun, question: Question, at: number): StepSample {
  const { trace } = run;
  if (question.about === 'step') return sample(trace, [question.step]);
  const prunings = pruningsOf(trace, run.trace.stateAt(at).lastPruning(question.variable));
  if (question.about === 'variable') return sample(trace, prunings);
  const remover = prunings.find((step) => rangesContain(trace.removedBy(step), question.value));
  return sample(trace, remover === undefined ? [] : [remover]);
}

/**
 * The earlier steps that a step rests on directly: for each atom of its reason, the one that first
 * made it true. A step that the folding hides gives way to those that it rests on in turn.
 *
 * @param citedFor Atoms that this step made true. It may have been only the last of several losses
 *   to do so, and then the others are listed too.
 */
export function grounds(
  run: TracedRun,
  step: number,
  citedFor: readonly Atom[] = [],
  folding?: Folding,
): Grounds {
  const causes = new Causes(run, step);
  const isShown = shownStop(run.trace, Folds.of(run.model, folding));
  const atoms = new Map<number, Atom[]>();
  const met = new Set(citedFor.flatMap((atom) => causes.lossesBehind(atom, step + 1).slice(1)));
  const follow = (from: number): void => {
    for (const atom of causes.atomsOf(from)) {
      const [first, ...earlier] = causes.lossesBehind(atom, from);
      if (first === undefined) continue;
      met.add(first);
      // Nobody can open a hidden step to ask for the losses before it.
      if (!isShown(first)) earlier.forEach((loss) => met.add(loss));
      else if (!atoms.get(first)?.some((known) => isSameAtom(known, atom)))
        atoms.set(first, [...(atoms.get(first) ?? []), atom]);
    }
    for (const trigger of causes.triggersOf(from)) met.add(trigger);
  };
  follow(step);
  for (const cause of met) if (!isShown(cause)) follow(cause);
  return { ...sample(run.trace, [...met].filter(isShown)), atoms };
}

/** For each atom that holds at a step, the pruning that made it true. */
export function stepsMaking(run: TracedRun, atoms: readonly Atom[], step: number): number[] {
  const causes = new Causes(run, step);
  return atoms.map((atom) => causes.lossesBehind(atom, step)[0]);
}

/** The moves, decisions and earlier solutions from which propagation alone leads to a step. */
export function origins(run: TracedRun, from: number, deadline: number): Origins {
  const { trace } = run;
  const causes = new Causes(run, from);
  const met = new Set(causes.of(from));
  const found: number[] = [];
  const nogoods = new Set([trace.steps.type(from) === 'learn' ? null : nogoodAt(trace, from)]);
  const result = (complete: boolean): Origins => ({
    ...sample(trace, found),
    nogoods: [...nogoods].filter((number) => number !== null).sort((a, b) => b - a),
    complete,
  });
  for (const step of met) {
    if (performance.now() > deadline) return result(false);
    nogoods.add(nogoodAt(trace, step));
    if (['move', 'decision', 'solution'].includes(trace.steps.type(step))) found.push(step);
    else for (const cause of causes.of(step)) met.add(cause);
  }
  return result(true);
}

/** The number of the nogood that a step learns, or that acts in it. */
export function nogoodAt(trace: Trace, step: number): number | null {
  const isAbout = trace.steps.role(step) === 'nogood' || trace.steps.type(step) === 'learn';
  return isAbout ? nogoodOf(trace.event(step)) : null;
}

/** Finds the causes of a step, and of the earlier steps on its branch. */
class Causes {
  private readonly trace: Trace;
  private readonly state: Replay;

  constructor(
    private readonly run: TracedRun,
    latest: number,
  ) {
    this.trace = run.trace;
    this.state = run.trace.stateAt(latest);
  }

  of(step: number): number[] {
    const losses = this.atomsOf(step).flatMap((atom) => this.lossesBehind(atom, step));
    return [...losses, ...this.triggersOf(step)];
  }

  atomsOf(step: number): readonly Atom[] {
    const event = this.trace.event(step);
    if (event.type === 'verdict') return event.witness.atoms;
    if (!('cause' in event) || !('reason' in event.cause)) return [];
    // What a verdict does to B rests on the verdict, and only then on its proof.
    const { atoms } = event.cause.reason;
    if (!isByCheck(event.cause)) return atoms;
    return atoms.filter(({ variable }) => event.type === 'fail' && variable === event.emptied);
  }

  /** What a step follows from other than by atoms. */
  triggersOf(step: number): number[] {
    const { trace, state } = this;
    const event = trace.event(step);
    switch (event.type) {
      case 'prune':
      case 'fail': {
        const { cause } = event;
        if (cause.by === 'constraint' && isByCheck(cause)) return [step - 1];
        if ('reason' in cause) return [];
        const source = cause.by === 'objective' ? trace.solutionBefore(step) : step - 1;
        const emptied = event.type === 'fail' ? event.emptied : null;
        return [source, ...(emptied === null ? [] : this.contradicting(source, emptied, step))];
      }
      case 'post': {
        const { globals, constraints } = this.run.model;
        const { b } = globals[constraints[event.constraint].global as number];
        return this.lossesBehind(
          { variable: b, relation: '=', value: Number(event.posted === 'constraint') },
          step,
        );
      }
      case 'fire':
        return [this.pruningBefore(event.literal.variable, step)];
      case 'check': {
        const fired = state.latest('fire', event.check, event.constraint);
        return fired > trace.steps.previous(step) && fired < step ? [fired] : [];
      }
      case 'rewatch':
        return this.lossesBehind(event.from, step);
      case 'learn':
      case 'backtrack':
        return [step - 1];
      default:
        return [];
    }
  }

  /**
   * The prunings before a step that together make an atom true, the latest first. One that implies
   * a bound outright supersedes those that removed values beyond it.
   */
  lossesBehind(atom: Atom, step: number): number[] {
    const { trace } = this;
    const losses: number[] = [];
    let unexplained: readonly Range[] = excludedBy(atom);
    let at = this.pruningBefore(atom.variable, step);
    for (; at !== 0 && unexplained.length > 0; at = trace.steps.previous(at)) {
      if (intersectRanges(trace.removedBy(at), unexplained).length === 0) continue;
      const { claim, removed } = trace.event(at) as PruneEvent;
      unexplained = subtractRanges(unexplained, claim === null ? removed : excludedBy(claim));
      losses.push(at);
    }
    return losses;
  }

  /** The losses that left `x` no value for a move, or none better than a solution. */
  private contradicting(source: number, x: Var, step: number): number[] {
    const event = this.trace.event(source);
    if (event.type === 'move' || event.type === 'decision')
      return this.lossesBehind(negate(event), step);
    if (event.type !== 'solution' || event.objective === null) return [];
    const relation = this.run.model.goal === 'minimize' ? '>=' : '<=';
    return this.lossesBehind({ variable: x, relation, value: event.objective }, step);
  }

  private pruningBefore(x: Var, step: number): number {
    let pruning = this.state.lastPruning(x);
    while (pruning >= step) pruning = this.trace.steps.previous(pruning);
    return pruning;
  }
}

function isByCheck(cause: Cause): boolean {
  return (
    cause.by === 'constraint' && (cause.role === 'entailment' || cause.role === 'disentailment')
  );
}

/** A pruning and those of its variable before it on its branch. */
function pruningsOf(trace: Trace, last: number): number[] {
  const prunings: number[] = [];
  for (let step = last; step !== 0; step = trace.steps.previous(step)) prunings.push(step);
  return prunings;
}

function sample(trace: Trace, steps: readonly number[]): StepSample {
  const ordered = [...new Set(steps)].sort((a, b) => a - b);
  const listed = ordered.slice(-MAX_LISTED);
  return { steps: listed.map((step) => trace.step(step)), omitted: ordered.length - listed.length };
}
