import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { MAX_INT, MIN_INT } from '../engine/limits.ts';
import type { Literals } from '../engine/literals.ts';
import { valuesOf } from '../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../engine/reason.ts';
import type { Premise } from '../trace/evidence.ts';

const MOST_VALUES_LISTED = 1_000_000;

/** Thrown through the user's code when it fails. */
export const FAILURE = Symbol('failure');

/**
 * One run of a user's function. All that it infers rests on what it has read, so noting the reads
 * gives each pruning and verdict its reason without the user writing one.
 */
export class Activation implements Reason {
  mayPrune = false;
  failed = false;

  private readonly reads = new Map<Var, Premise['facet']>();

  constructor(readonly engine: Engine) {}

  start(mayPrune: boolean): void {
    this.mayPrune = mayPrune;
    this.failed = false;
    this.reads.clear();
  }

  read(x: Var, facet: Premise['facet']): Engine {
    if (this.engine.observer === null && this.engine.recorder === null) return this.engine;
    const before = this.reads.get(x) ?? facet;
    const both = before === 'domain' || facet === 'domain' ? 'domain' : 'bounds';
    this.reads.set(x, before === facet ? facet : both);
    return this.engine;
  }

  explain(why: Premises): Explanation {
    for (const [x, facet] of this.reads) why[facet](x);
    return { kind: 'user-read', read: [...this.reads.keys()] };
  }

  prune(narrow: (engine: Engine, reason: Reason) => boolean): void {
    if (!this.mayPrune) throw new Error('A check must not change a domain.');
    // The user may have caught an earlier failure, which stands all the same.
    this.failed ||= !narrow(this.engine, this);
    if (this.failed) throw FAILURE;
  }

  readonly fail = (): never => {
    this.prune((engine, reason) => engine.fail(reason));
    throw FAILURE;
  };
}

export class UserVariable implements Reify.Prunable {
  constructor(
    private readonly activation: Activation,
    readonly id: Var,
  ) {}

  get min(): number {
    return this.activation.read(this.id, 'min').min(this.id);
  }

  get max(): number {
    return this.activation.read(this.id, 'max').max(this.id);
  }

  get size(): number {
    return this.activation.read(this.id, 'domain').size(this.id);
  }

  get isFixed(): boolean {
    return this.activation.read(this.id, 'bounds').isFixed(this.id);
  }

  has(value: number): boolean {
    const engine = this.activation.read(this.id, 'domain');
    return Number.isInteger(value) && engine.contains(this.id, value);
  }

  values(): number[] {
    if (this.size > MOST_VALUES_LISTED) {
      throw new Error(`This variable has ${this.size} values, too many to list. Use its bounds.`);
    }
    return valuesOf(this.activation.engine.ranges(this.id));
  }

  setMin(bound: number): void {
    this.activation.prune((engine, reason) => engine.setMin(this.id, whole(bound), reason));
  }

  setMax(bound: number): void {
    this.activation.prune((engine, reason) => engine.setMax(this.id, whole(bound), reason));
  }

  remove(value: number): void {
    this.activation.prune((engine, reason) => engine.remove(this.id, whole(value), reason));
  }

  fix(value: number): void {
    this.activation.prune((engine, reason) => engine.fix(this.id, whole(value), reason));
  }
}

export function watchInto(literals: Literals): Reify.Watch {
  const stored = (value: number): number =>
    Math.min(Math.max(whole(value), MIN_INT - 1), MAX_INT + 1);
  return {
    canEqual: (x, value) => literals.canEqual(idOf(x), stored(value)),
    canBeAtMost: (x, value) => literals.canBeAtMost(idOf(x), stored(value)),
    canBeAtLeast: (x, value) => literals.canBeAtLeast(idOf(x), stored(value)),
    unfixed: (x) => literals.unfixed(idOf(x)),
  };
}

function idOf(x: unknown): Var {
  if (x instanceof UserVariable) return x.id;
  throw new Error(`Only a variable can be watched, and this is ${String(x)}.`);
}

function whole(value: number): number {
  if (Number.isInteger(value) || value === Infinity || value === -Infinity) return value;
  throw new Error(`A whole number is needed here, not ${String(value)}.`);
}
