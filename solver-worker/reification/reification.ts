import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { CheckName, Role } from '../engine/observer.ts';
import { CONSTANT_TIME, ON_FIX, Propagator } from '../engine/propagator.ts';
import type { Strategy } from '../run.ts';
import { Premises, type Reason } from '../engine/reason.ts';
import { CheckRunner } from './check-runner.ts';
import { GroundCheck } from './ground-check.ts';
import type { Check, Reifiable } from './reifiable.ts';

export type NativeStrategy = Exclude<Strategy, 'decomposition'>;

/** `B <-> c`, `B -> c`, or c on its own, for which B is the constant true. */
export type Mode = 'full' | 'half' | 'posted';

export interface ReificationOptions {
  readonly mode: Mode;
  readonly strategy: NativeStrategy;
  readonly watches: boolean;
}

/**
 * B <-> c, by the four rules of Fages and Soliman (section 2.2): B true posts c, B false posts its
 * negation, entailment sets B true, and disentailment sets B false.
 *
 * Every part is built beforehand and lies dormant. Posting is activating, which the scheduler
 * undoes on backtracking.
 */
export class Reification extends Propagator {
  /** What a false B posts; null if that can never happen. */
  negationFormula: string | null = null;

  private posting: readonly Propagator[] = [];
  private negation: readonly Propagator[] = [];
  private entailment: CheckRunner | null = null;
  private disentailment: CheckRunner | null = null;

  constructor(
    protected override readonly engine: Engine,
    private readonly c: Reifiable,
    private readonly b: Var,
    private readonly options: ReificationOptions,
  ) {
    super(engine, [b], CONSTANT_TIME);
  }

  attach(): void {
    const { engine, c, b } = this;
    const { mode } = this.options;
    const mayBeTrue = engine.contains(b, 1);
    const mayBeFalse = engine.contains(b, 0);
    const needsChecks = (mayBeTrue && mayBeFalse) || this.checksOutliveB;
    this.wakeOn(ON_FIX);

    if (mayBeTrue) this.posting = this.addParts(c.post(), 'posting');
    if (mayBeFalse && mode === 'full') {
      const { formula, propagators } = c.negate();
      this.negationFormula = formula;
      this.negation = this.addParts(propagators, 'negation');
    }
    if (needsChecks && mayBeFalse && mode === 'full') this.entailment = this.addCheck('entailment');
    if (needsChecks && mayBeTrue) this.disentailment = this.addCheck('disentailment');
  }

  propagate(): boolean {
    const { engine, b } = this;
    if (!engine.isFixed(b)) return true;

    const isTrue = engine.min(b) === 1;
    const agreeing = isTrue ? this.entailment : this.disentailment;
    const opposing = isTrue ? this.disentailment : this.entailment;
    const keepsOpposing = this.checksOutliveB && opposing !== null;
    this.stop(agreeing);
    if (!keepsOpposing) this.stop(opposing);

    engine.observer?.posted(
      isTrue ? 'constraint' : this.options.mode === 'full' ? 'negation' : 'nothing',
      keepsOpposing ? opposing.plan.name : null,
    );
    for (const part of isTrue ? this.posting : this.negation) engine.scheduler.activate(part.id);
    return this.retire();
  }

  /**
   * The paper goes on checking once B is known, and a check may then fail before the posted
   * constraint does. Under `strong` what is posted suffices, so checking stops.
   */
  private get checksOutliveB(): boolean {
    return this.options.strategy !== 'strong' && this.options.mode !== 'posted';
  }

  /** Once c is known to be true or false, there is nothing left to post or check. */
  private decide(truth: 0 | 1, proof: Reason): boolean {
    this.stop(this.entailment);
    this.stop(this.disentailment);
    this.retire();
    return this.engine.fix(this.b, truth, proof);
  }

  private stop(runner: CheckRunner | null): void {
    if (runner !== null) this.engine.scheduler.deactivate(runner.id);
  }

  private addParts(parts: readonly Propagator[], role: Role): readonly Propagator[] {
    const guard = { variable: this.b, relation: '=', value: role === 'posting' ? 1 : 0 } as const;
    for (const part of parts) {
      part.guard = guard;
      this.engine.addDormant(part, role);
    }
    return parts;
  }

  private addCheck(name: CheckName): CheckRunner {
    const truth = name === 'entailment' ? 1 : 0;
    const check = this.createCheck(name);
    const proof = proofOf(check);
    const runner = new CheckRunner(this.engine, this.c.scope, {
      name,
      check,
      watched: this.options.watches,
      onVerdict: () => this.decide(truth, proof),
    });
    this.engine.addDormant(runner, name);
    this.engine.scheduler.activate(runner.id);
    return runner;
  }

  private createCheck(name: CheckName): Check {
    if (this.options.strategy !== 'minimal') return this.c[name]();
    return new GroundCheck(this.engine, this.c, name === 'entailment');
  }
}

/** Why B follows a verdict. The check knows nothing of B, so its proof is asked for apart. */
function proofOf(check: Check): Reason {
  return {
    explain(why) {
      const proof = new Premises(why.domains);
      proof.isHurried = why.isHurried;
      const explanation = check.explain(proof, 0);
      for (const atom of proof.atoms()) why.add(atom);
      return explanation;
    },
    recall: check.recall?.bind(check),
  };
}

/** Adds `b <-> c`, `b -> c` or plain c to the engine, according to `options.mode`. */
export function reify(
  engine: Engine,
  c: Reifiable,
  b: Var,
  options: ReificationOptions,
): Reification {
  const reification = new Reification(engine, c, b, options);
  engine.addDormant(reification, 'switch');
  engine.scheduler.activate(reification.id);
  return reification;
}
