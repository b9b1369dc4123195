import { type Atom, excludedBy } from '../engine/atoms.ts';
import type { Difference } from '../engine/differences.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Literal, Literals } from '../engine/literals.ts';
import type {
  Branch,
  CheckName,
  Observer,
  Outcome,
  OutsideCause,
  PostedSide,
} from '../engine/observer.ts';
import type { Propagator } from '../engine/propagator.ts';
import type { Range } from '../engine/ranges.ts';
import { Premises, type Reason } from '../engine/reason.ts';
import type { LearningObserver, Learnt } from '../learning/observer.ts';
import type { Cause, FailEvent, MoveEvent, PruneEvent, TraceSink } from './events.ts';
import { type Evidence, evidenceOf, premisesOf } from './evidence.ts';
import { SparedChecks } from './spared-checks.ts';

/** The observer that turns what an engine does into events, with every reason worked out. */
export class Tracer implements Observer, LearningObserver {
  private running: Propagator | null = null;
  private outsideCause: OutsideCause = 'search';
  /** Worked out before the change, and told after it. */
  private pending: PruneEvent | FailEvent | null = null;
  private hasFailed = false;
  /** From a conflict until the branch that its nogood forces. */
  private lesson: Learnt | null = null;
  /** The propagators with a watch that fired since they last ran. */
  private readonly fired = new Set<number>();
  private readonly spared: SparedChecks;

  /** Call it once the model is posted. It begins with the queue that posting left. */
  constructor(
    private readonly engine: Engine,
    private readonly emit: TraceSink,
  ) {
    this.spared = new SparedChecks(engine, (id) => this.tellQueue('spare', id));
    engine.observe(this);
    for (const id of engine.scheduler.queued()) this.enqueued(id);
  }

  /** The engine knows nothing of moves, so whoever makes one says so. */
  moved(move: MoveEvent): void {
    this.emit(move);
  }

  enqueued(propagator: number): void {
    this.tellQueue('enqueue', propagator);
  }

  dropped(propagator: number): void {
    this.fired.delete(propagator);
    this.tellQueue('drop', propagator);
  }

  started(propagator: number): void {
    this.running = this.engine.propagators[propagator];
    this.hasFailed = false;
    this.spared.reach(propagator);
    this.tellQueue('run', propagator);
  }

  ended(succeeded: boolean): void {
    if (!succeeded && !this.hasFailed)
      throw new Error('A propagator failed without giving a reason.');
    this.fired.delete(this.actor.id);
    this.running = null;
  }

  reachedFixpoint(): void {
    this.spared.reachFixpoint();
    this.emit({ type: 'fixpoint' });
  }

  imposing(cause: OutsideCause): void {
    this.outsideCause = cause;
  }

  pruning(x: Var, claim: Atom | readonly Range[], reason: Reason, detail: number): void {
    const { engine } = this;
    const atom = 'relation' in claim ? claim : null;
    const removed: Range[] = [];
    for (const [from, to] of 'relation' in claim ? excludedBy(claim) : claim) {
      for (const range of engine.ranges(x, from, to)) removed.push(range);
    }
    const why = new Premises(engine, x, removed, atom);
    const fails = why.empties;
    if (this.running === null) {
      const cause = { by: this.outsideCause };
      this.pending = fails
        ? { type: 'fail', cause, emptied: x }
        : { type: 'prune', variable: x, removed, cause, claim: atom };
      return;
    }
    const cause = this.cause(this.ask(reason, why, detail));
    this.pending = fails
      ? { type: 'fail', cause, emptied: x }
      : { type: 'prune', variable: x, removed, cause, claim: why.isWeakened ? null : atom };
  }

  pruned(): void {
    const event = this.pending as PruneEvent;
    this.spared.noteChange(event.variable);
    this.emit(event);
  }

  wipedOut(): void {
    this.tellFailure(this.pending as FailEvent);
  }

  failed(reason: Reason, detail: number): void {
    const cause = this.cause(this.ask(reason, new Premises(this.engine), detail));
    this.tellFailure({ type: 'fail', cause, emptied: null });
  }

  foundCycle(cycle: readonly Difference[]): void {
    const { propagators } = this.engine;
    const why = new Premises(this.engine);
    for (const { propagator, reason, detail } of cycle) {
      const { guard } = propagators[propagator];
      reason?.explain(why, detail);
      if (guard !== null) why.add(guard);
    }
    const constraints = [...new Set(cycle.map((edge) => propagators[edge.propagator].constraint))];
    const members = cycle.map(({ early }) => early);
    const reason = evidenceOf({ kind: 'cycle', members }, why.atoms(), premisesOf(why.atoms()));
    this.tellFailure({ type: 'fail', cause: { by: 'cycle', constraints, reason }, emptied: null });
  }

  /** Only the first watch to fire is reported: the rest wake nothing. */
  watchFired(owner: number, literal: Literal): void {
    if (this.fired.has(owner) || owner === this.running?.id) return;
    this.fired.add(owner);
    const { constraint, role } = this.engine.propagators[owner];
    this.emit({ type: 'fire', constraint, role, literal });
  }

  watchesMoved(literals: Literals): void {
    const { constraint, role } = this.actor;
    this.emit({ type: 'watch', constraint, role, watches: literals.describe() });
  }

  checked(reason: Reason, isVerdict: boolean, literals: Literals | null): void {
    const { constraint } = this.actor;
    const check = this.actor.role as CheckName;
    const why = new Premises(this.engine);
    const witness = isVerdict ? this.ask(reason, why, 0) : evidenceOf(reason.explain(why, 0), []);
    if (isVerdict) return this.emit({ type: 'verdict', constraint, check, witness });
    this.emit({ type: 'check', constraint, check, witness, watches: literals?.describe() ?? [] });
  }

  posted(posted: PostedSide, stillChecking: CheckName | null): void {
    this.emit({ type: 'post', constraint: this.actor.constraint, posted, stillChecking });
  }

  decided(decision: Atom, depth: number, branch: Branch): void {
    const { lesson } = this;
    this.lesson = null;
    this.emit({
      type: 'decision',
      ...decision,
      depth,
      branch,
      ...(lesson && { impliedBy: lesson.number }),
    });
  }

  backtracked(depth: number): void {
    this.spared.forget();
    const skipped = this.lesson?.skipped ?? 0;
    this.emit({ type: 'backtrack', depth, ...(skipped > 0 && { skipped }) });
  }

  restarted(depth: number): void {
    this.spared.forget();
    this.emit({ type: 'backtrack', depth, restart: true });
  }

  solved(number: number, objective: number | null): void {
    this.emit({ type: 'solution', number, objective });
  }

  finished(outcome: Outcome): void {
    this.emit({ type: 'done', outcome });
  }

  learnt(lesson: Learnt): void {
    const { number, atoms: nogood, depth } = lesson;
    this.lesson = lesson;
    this.emit({ type: 'learn', number, nogood, depth }, () => lesson.graph());
  }

  /** A skimmer heard of the conflict, and the branch that it forces comes next. */
  takeOver(lesson: Learnt | null): void {
    this.lesson = lesson;
  }

  watchMoved(number: number, from: Atom, to: Atom): void {
    this.emit({ type: 'rewatch', number, from, to });
  }

  forgot(numbers: readonly number[] | null): void {
    this.emit({ type: 'forget', numbers });
  }

  backedOff(): void {
    this.forgot(null);
  }

  private get actor(): Propagator {
    return this.running as Propagator;
  }

  private ask(reason: Reason, why: Premises, detail: number): Evidence {
    const explanation = reason.explain(why, detail);
    const { guard } = this.actor;
    const { pruned, empties } = why;
    let atoms = why.atoms();
    const premises = premisesOf(atoms);
    const isGuarded = guard !== null && !this.engine.isConstant(guard.variable);
    if (isGuarded) why.add(guard);
    if (empties) why.within(pruned, why.ruledOut);
    if (isGuarded || empties) atoms = why.atoms();
    if (!empties && atoms.some(({ variable }) => variable === pruned)) {
      // The values that go meet every atom on their own variable, so their loss does not rest on one.
      if (atoms.some((atom) => atom.variable === pruned && !why.isDeclared(atom)))
        why.rulesOut(why.removed);
      atoms = atoms.filter(({ variable }) => variable !== pruned);
    }
    return evidenceOf(explanation, atoms, premises);
  }

  private cause(reason: Evidence): Cause {
    const { constraint, role } = this.actor;
    if (reason.kind === 'nogood') return { by: 'nogood', reason };
    return { by: 'constraint', constraint, role, reason };
  }

  private tellFailure(event: FailEvent): void {
    this.hasFailed = true;
    this.fired.clear();
    this.spared.forget();
    this.emit(event);
  }

  private tellQueue(type: 'enqueue' | 'run' | 'drop' | 'spare', propagator: number): void {
    const { constraint, role } = this.engine.propagators[propagator];
    this.emit({ type, propagator, constraint, role });
  }
}
