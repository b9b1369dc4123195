import type { Restriction, TraceEvent } from '../trace/events.ts';
import { Tracer } from '../trace/tracer.ts';
import { EventJudge, type ReasonListener } from './event-judge.ts';
import { type Fault, type Finding, Found } from './findings.ts';
import { FixpointJudge } from './fixpoint-judge.ts';
import { ImplicationJudge } from './implication-judge.ts';
import { type Box, type Instance, sameBox } from './instance.ts';
import { Oracle } from './oracle.ts';
import { type Action, perform, type Walker } from './scenario.ts';
import { type Built, readBox, settle, type Setup, type Subject } from './subject.ts';

/** One instance and one scenario, under one strategy and mode. */
export interface Trial extends Omit<Setup, 'watches'> {
  readonly instance: Instance;
  readonly actions: readonly Action[];
  /**
   * `claims` takes soundness for granted, and is much the quickest. `scenario` tests everything.
   * `beyond` also looks, at each fixpoint, for a way past the watches that the scenario did not take.
   */
  readonly scrutiny: 'claims' | 'scenario' | 'beyond';
}

interface Variant {
  readonly watches: boolean;
  readonly traced: boolean;
  /** Whether its implications are recorded, as for learning. */
  readonly recorded?: boolean;
}

/** The first is judged against the oracle, and the others must then do exactly as it did. */
const VARIANTS: readonly Variant[] = [
  { watches: false, traced: true },
  { watches: true, traced: true },
  { watches: false, traced: false },
  { watches: true, traced: false, recorded: true },
];

/** Plays a trial with and without watches, tracing and recording, up to the first fault. */
export function runTrial(
  subject: Subject,
  trial: Trial,
  onReason?: ReasonListener,
): Finding | null {
  const oracle = new Oracle(trial.instance, subject.groundDefinition(trial.instance));
  const outcomes: (Box | null)[] = [];
  for (const variant of trial.scrutiny === 'claims' ? VARIANTS.slice(0, 1) : VARIANTS) {
    const finding = new Play(
      subject,
      trial,
      variant,
      oracle,
      outcomes,
      variant === VARIANTS[0] ? onReason : undefined,
    ).run();
    if (finding !== null) return finding;
  }
  return null;
}

class Play implements Walker {
  box: Box;
  readonly path: (readonly Restriction[])[] = [];

  private readonly setup: Setup;
  private readonly fixpoints: FixpointJudge;
  private built: Built | null = null;
  private events: EventJudge | null = null;
  private implications: ImplicationJudge | null = null;
  private readonly boxesAbove: Box[] = [];
  /** A faulty event, with the domains just after it. Its propagator is left to finish. */
  private objection: { error: unknown; event: TraceEvent; domains: Box } | null = null;
  private propagations = 0;
  private hasBacktracked = false;

  /** @param outcomes The result of each propagation, which the first variant writes. */
  constructor(
    private readonly subject: Subject,
    private readonly trial: Trial,
    private readonly variant: Variant,
    private readonly oracle: Oracle,
    private readonly outcomes: (Box | null)[],
    private readonly onReason?: ReasonListener,
  ) {
    const { instance, strategy, mode, b, engine } = trial;
    this.setup = { strategy, mode, b, engine, watches: variant.watches };
    this.box = [...instance.domains, b];
    this.fixpoints = new FixpointJudge(subject, instance, this.setup, oracle);
  }

  run(): Finding | null {
    try {
      if (!this.propagate()) return null;
      // A user's reasons are never recalled, so the trace has shown them all.
      if (this.variant.recorded && this.subject.kind !== 'user') this.record();
      for (const action of this.trial.actions) perform(this, action);
      return null;
    } catch (thrown) {
      const error = this.objection?.error ?? thrown;
      const fault: Fault = error instanceof Found ? error.fault : { kind: 'exception', error };
      const extra = error instanceof Found ? error.extra.map((restriction) => [restriction]) : [];
      return {
        fault,
        path: [...this.path, ...extra],
        domains: this.objection?.domains ?? (this.built === null ? this.box : readBox(this.built)),
        event: this.objection?.event ?? null,
        witness: (fault.kind === 'slept' && this.events?.witnesses.get(fault.check)) || null,
        afterBacktracking: this.hasBacktracked,
        watches: this.variant.watches,
      };
    }
  }

  descend(restrictions: readonly Restriction[]): boolean {
    const { engine, variables } = this.build();
    this.boxesAbove.push(this.box);
    this.path.push(restrictions);
    engine.pushLevel();
    this.events?.pushLevel();
    for (const { variable, relation, value } of restrictions) {
      engine.impose(variables[variable], relation, value);
    }
    if (this.propagate()) return true;
    this.ascend();
    return false;
  }

  ascend(): void {
    const built = this.build();
    built.engine.popLevel();
    this.events?.popLevel();
    this.path.pop();
    this.hasBacktracked = true;
    this.box = this.boxesAbove.pop() as Box;
    if (sameBox(readBox(built), this.box)) return;
    throw new Found({ kind: 'not-restored', expected: this.box });
  }

  private build(): Built {
    if (this.built !== null) return this.built;
    const { instance } = this.trial;
    this.built = this.subject.build(instance, this.setup);
    if (!this.variant.traced) return this.built;
    this.events = new EventJudge(
      instance,
      this.oracle,
      this.built,
      this.subject.kind === 'user',
      this.onReason,
    );
    new Tracer(this.built.engine, (event) => this.judge(event));
    return this.built;
  }

  private record(): void {
    const { subject, trial, setup, oracle } = this;
    const buildAnother = (): Built => subject.build(trial.instance, setup);
    this.implications = new ImplicationJudge(this.build(), setup.mode, oracle, buildAnother);
  }

  private judge(event: TraceEvent): void {
    try {
      if (this.objection === null) this.events?.judge(event);
    } catch (error) {
      this.objection = { error, event, domains: readBox(this.build()) };
    }
  }

  private propagate(): boolean {
    const built = this.build();
    const outcome = settle(built);
    if (this.objection !== null) throw this.objection.error;
    if (this.variant === VARIANTS[0]) {
      this.outcomes.push(outcome);
      if (outcome !== null && this.trial.scrutiny !== 'claims')
        this.fixpoints.judgeSoundness(outcome);
      if (outcome !== null) this.fixpoints.judgeStrength(outcome);
    } else {
      this.compare(outcome, this.outcomes[this.propagations++]);
    }
    this.implications?.judge(outcome === null);
    if (outcome === null) return false;
    this.box = outcome;
    if (this.trial.scrutiny === 'beyond' && this.variant.watches) this.probeWatches(built);
    return true;
  }

  private compare(outcome: Box | null, other: Box | null): void {
    if (outcome === null || other === null ? outcome === other : sameBox(outcome, other)) return;
    const by = this.variant.traced ? 'watches' : 'tracing';
    const b = other?.at(-1);
    if (by === 'watches' && b?.length === 1 && outcome?.at(-1)?.length === 2) {
      throw new Found({ kind: 'slept', check: b[0] === 1 ? 'entailment' : 'disentailment' });
    }
    throw new Found({ kind: 'runs-differ', by, other });
  }

  private probeWatches({ variables }: Built): void {
    if (this.box.at(-1)?.length === 1) return;
    for (const [check, literals] of this.events?.watched ?? []) {
      const own = literals.map((one) => ({ ...one, variable: variables.indexOf(one.variable) }));
      this.fixpoints.probeWatches(this.box, check, own, this.propagations);
    }
  }
}
