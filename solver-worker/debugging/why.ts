import type { Var } from '../engine/domains.ts';
import { domainOf, premisesBehind } from '../engine/premises.ts';
import { rangesContain } from '../engine/ranges.ts';
import type { Session } from '../session/session.ts';
import type { Cause, Evidence, Premise } from '../trace/events.ts';
import type { Replay } from '../trace/replay.ts';
import type { Trace } from '../trace/trace.ts';
import type { Origins, Question, StepSample } from './findings.ts';

const MAX_LISTED = 40;

/** The steps that answer a question asked at step `at`. None: it was so from the start. */
export function answer(session: Session, question: Question, at: number): StepSample {
  const { trace } = session;
  if (question.about === 'step') return sample(trace, [question.step]);
  const prunings = pruningsOf(trace, session.stateAt(at).lastPruning(question.variable));
  if (question.about === 'variable') return sample(trace, prunings);
  const remover = prunings.find((step) => rangesContain(trace.removedBy(step), question.value));
  return sample(trace, remover === undefined ? [] : [remover]);
}

/** The earlier steps that a step rests on directly. */
export function grounds(session: Session, step: number): StepSample {
  return sample(session.trace, new Causes(session, step).of(step));
}

export function origins(session: Session, from: number, deadline: number): Origins {
  const { trace } = session;
  const causes = new Causes(session, from);
  const pending = new Set(causes.of(from));
  const found: number[] = [];
  // Causes precede their effects, so one sweep backwards meets each after all that rests on it.
  for (let step = from - 1; pending.size > 0; step--) {
    if (!pending.delete(step)) continue;
    if (performance.now() > deadline) return { ...sample(trace, found), complete: false };
    if (['move', 'decision', 'solution'].includes(trace.steps.type(step))) found.push(step);
    else for (const cause of causes.of(step)) pending.add(cause);
  }
  return { ...sample(trace, found), complete: true };
}

/**
 * Finds the causes of a step and of the steps on its branch, which must be asked for latest first.
 * A premise is followed only once, since an earlier reading of it rests on no more than a later.
 */
class Causes {
  private readonly trace: Trace;
  private readonly state: Replay;
  private readonly followed = new Set<string>();

  constructor(
    private readonly session: Session,
    latest: number,
  ) {
    this.trace = session.trace;
    this.state = session.stateAt(latest - 1);
  }

  of(step: number): number[] {
    return this.find(step).filter((cause) => cause > 0);
  }

  private find(step: number): number[] {
    const { trace, state } = this;
    const event = trace.event(step);
    switch (event.type) {
      case 'prune':
        return this.ofCause(event.cause, step);
      case 'fail': {
        const { cause, emptied: variable } = event;
        const shrunk = variable === null ? [] : this.ofPremise(domainOf(variable), step);
        return [...this.ofCause(cause, step), ...shrunk];
      }
      case 'verdict':
        return this.ofEvidence(event.witness, step);
      case 'post':
        return [this.pruningBefore(this.session.globalAt(event.constraint).b, step)];
      case 'fire':
        return [this.pruningBefore(event.literal.variable, step)];
      case 'check': {
        const fired = state.latest('fire', event.check, event.constraint);
        return fired > trace.steps.previous(step) ? [fired] : [];
      }
      case 'backtrack':
        return [step - 1];
      default:
        return [];
    }
  }

  private ofCause(cause: Cause, step: number): number[] {
    const { trace, state } = this;
    if (cause.by === 'objective') return [trace.solutionSteps.findLast((at) => at < step) ?? 0];
    if (cause.by !== 'constraint') return [step - 1];
    const { constraint, role, reason } = cause;
    if (role === 'entailment' || role === 'disentailment') {
      return [state.latest('verdict', role, constraint)];
    }
    const isPosted = role === 'posting' || role === 'negation';
    const posted = isPosted ? [state.latest('post', 'switch', constraint)] : [];
    return [...posted, ...this.ofEvidence(reason, step)];
  }

  private ofEvidence(evidence: Evidence, step: number): number[] {
    return premisesBehind(evidence).flatMap((premise) => this.ofPremise(premise, step));
  }

  /** The prunings that gave the variable the part of its domain that was read. */
  private ofPremise({ variable, facet }: Premise, step: number): number[] {
    const key = `${variable} ${facet}`;
    if (this.followed.has(key)) return [];
    this.followed.add(key);
    const { trace } = this;
    const last = this.pruningBefore(variable, step);
    const prunings = pruningsOf(trace, last);
    if (facet === 'domain') return prunings;
    const domain = trace.domainAfter(variable, last);
    const min = facet === 'max' ? -Infinity : domain[0][0];
    const max = facet === 'min' ? Infinity : domain[domain.length - 1][1];
    return prunings.filter((at) =>
      trace.removedBy(at).some(([from, to]) => from < min || to > max),
    );
  }

  private pruningBefore(x: Var, step: number): number {
    let pruning = this.state.lastPruning(x);
    while (pruning >= step) pruning = this.trace.steps.previous(pruning);
    return pruning;
  }
}

/** A pruning and those of its variable before it on its branch. */
function pruningsOf(trace: Trace, last: number): number[] {
  const prunings: number[] = [];
  for (let step = last; step !== 0; step = trace.steps.previous(step)) prunings.push(step);
  return prunings;
}

function sample(trace: Trace, steps: readonly number[]): StepSample {
  const ordered = [...new Set(Uint32Array.from(steps).sort())];
  const listed = ordered.slice(-MAX_LISTED);
  return { steps: listed.map((step) => trace.step(step)), omitted: ordered.length - listed.length };
}
