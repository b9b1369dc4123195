import type { Atom } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Explanation, Premises, Reason } from '../engine/reason.ts';
import type { Relation } from '../run.ts';
import type { Premise } from '../trace/evidence.ts';
import { UntrueReason } from './code-fault.ts';
import type { UserCode } from './user-code.ts';

/** Thrown through the user's code when it fails. */
export const FAILURE = Symbol('failure');

const NARROWINGS = { '>=': 'setMin', '<=': 'setMax', '=': 'fix', '!=': 'remove' } as const;

export class UserAtom implements Atom, Reify.Atom {
  constructor(
    readonly variable: Var,
    readonly relation: Relation,
    readonly value: number,
  ) {}
}

/**
 * One run of a user's function. All that it infers rests on what it has read, so noting the reads
 * gives a reason to each pruning and verdict for which the user wrote none.
 */
export class Activation implements Reason {
  failed = false;
  /** The variables of the call. */
  scope: readonly Var[] = [];
  nameOf: (x: Var) => string = String;

  private mayPrune = false;
  private readonly reads = new Map<Var, Premise['facet']>();
  private hasReadState = false;
  private given: readonly UserAtom[] | null = null;
  /** Their stacks tell the lines of the latest pruning and of the first watch. */
  private prunedAt: Error | null = null;
  private watchedAt: Error | null = null;

  constructor(
    readonly engine: Engine,
    readonly code: UserCode,
  ) {}

  start(mayPrune: boolean): void {
    this.mayPrune = mayPrune;
    this.failed = this.hasReadState = false;
    this.given = this.prunedAt = this.watchedAt = null;
    this.code.probe.returnedAt = 0;
    if (this.reads.size > 0) this.reads.clear();
  }

  read(x: Var, facet: Premise['facet']): Engine {
    if (!this.wantsReasons) return this.engine;
    const before = this.reads.get(x) ?? facet;
    const both = before === 'domain' || facet === 'domain' ? 'domain' : 'bounds';
    this.reads.set(x, before === facet ? facet : both);
    return this.engine;
  }

  /** State sums up what earlier runs read, which may have been anything. */
  readState(): void {
    if (this.hasReadState) return;
    this.hasReadState = true;
    for (const x of this.scope) this.read(x, 'domain');
  }

  explain(why: Premises): Explanation {
    const { given, code, prunedAt } = this;
    const line = why.isHurried
      ? 0
      : prunedAt
        ? (code.lineOf(prunedAt) ?? 0)
        : code.probe.returnedAt;
    if (given === null) {
      for (const [x, facet] of this.reads) why[facet](x);
      return { kind: 'user-read', read: [...this.reads.keys()], line };
    }
    for (const atom of given) why.add(atom);
    return { kind: 'user-reason', named: [...new Set(given.map((atom) => atom.variable))], line };
  }

  /** Makes an atom true, or fails outright if there is none. */
  prune(claim: UserAtom | null, reason: unknown): void {
    const { engine } = this;
    if (!this.mayPrune) throw new Error('A check, a reason or setup must not change a domain.');
    // The user may have caught an earlier failure, which stands all the same.
    if (this.failed) throw FAILURE;
    if (claim !== null && this.holds(claim)) return;
    this.take(reason);
    if (engine.observer !== null) this.prunedAt = new Error();
    this.failed = !(claim === null
      ? engine.fail(this)
      : engine[NARROWINGS[claim.relation]](claim.variable, claim.value, this));
    if (this.failed) throw FAILURE;
  }

  readonly fail = (reason?: unknown): never => {
    this.prune(null, reason);
    throw FAILURE;
  };

  readonly because = (reason: unknown): true => {
    this.take(reason);
    return true;
  };

  readonly noteWatch = (): void => {
    if (this.engine.observer !== null) this.watchedAt ??= new Error();
  };

  get watchLine(): number {
    return this.code.lineOf(this.watchedAt) ?? 0;
  }

  private get wantsReasons(): boolean {
    return this.engine.observer !== null || this.engine.recorder !== null;
  }

  /** A number or a text is no reason: `forEach` passes the one, and `fail('...')` the other. */
  private take(reason: unknown): void {
    this.given = null;
    const isReason =
      typeof reason === 'function' || (typeof reason === 'object' && reason !== null);
    if (!isReason || !this.wantsReasons) return;
    const { mayPrune } = this;
    this.mayPrune = false;
    const atoms: unknown = typeof reason === 'function' ? reason() : reason;
    this.mayPrune = mayPrune;
    if (!Array.isArray(atoms) || !atoms.every((atom) => atom instanceof UserAtom)) {
      throw new Error('A reason is an array of atoms, such as [x.ge(3), y.ne(5)].');
    }
    const untrue = atoms.find((atom) => !this.holds(atom));
    if (untrue !== undefined) {
      const atom = `${this.nameOf(untrue.variable)} ${untrue.relation} ${untrue.value}`;
      throw new UntrueReason(`This reason says that ${atom}, which does not hold.`);
    }
    this.given = atoms;
  }

  private holds({ variable: x, relation, value }: UserAtom): boolean {
    const { engine } = this;
    if (relation === '!=') return !engine.contains(x, value);
    return (
      (relation === '<=' || engine.min(x) >= value) && (relation === '>=' || engine.max(x) <= value)
    );
  }
}
