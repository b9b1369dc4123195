import type { BooleanValue } from '../compiler/names/model-names.ts';
import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';
import type { StepEvent } from '../trace/events.ts';
import type { CallView, ModelView } from './model-view.ts';

/** How a trace is shown: each decomposed call as one constraint, but for these of `calls`. */
export interface Folding {
  readonly unfolded: readonly number[];
}

const latest = new WeakMap<ModelView, { readonly key: string | null; readonly folds: Folds }>();

/** What a folding hides. Without one, nothing is folded. */
export class Folds {
  /** The inner variables of the unfolded calls. */
  readonly revealed: readonly Var[] = [];
  private readonly calls = new Map<number, CallView>();
  private readonly owners = new Map<Var, CallView>();

  /** The last one made for a model is kept: every step asks for it. */
  static of(model: ModelView, folding?: Folding): Folds {
    const key = folding?.unfolded.join() ?? null;
    let made = latest.get(model);
    if (made?.key !== key) latest.set(model, (made = { key, folds: new Folds(model, folding) }));
    return made.folds;
  }

  private constructor({ calls }: ModelView, folding?: Folding) {
    if (folding === undefined) return;
    const unfolded = new Set(folding.unfolded);
    calls.forEach((call, index) => {
      if (unfolded.has(index)) return;
      for (const constraint of call.constraints) this.calls.set(constraint, call);
      for (const x of call.inner) this.owners.set(x, call);
    });
    this.revealed = folding.unfolded.flatMap((index) => calls[index]?.inner ?? []);
    // Two decompositions may share a variable.
    for (const x of this.revealed) this.owners.delete(x);
  }

  get isEmpty(): boolean {
    return this.calls.size === 0;
  }

  /** The folded call that a constraint is part of. */
  callOf(constraint: number | null): CallView | undefined {
    return this.calls.get(constraint ?? -1);
  }

  /** The folded call that a variable is hidden in. */
  ownerOf(x: Var | null): CallView | undefined {
    return this.owners.get(x ?? -1);
  }

  /** The constraint that stands for this one: the first of its call, if that is folded. */
  representative(constraint: number): number {
    return this.callOf(constraint)?.constraints[0] ?? constraint;
  }

  /** The folded call that a step is hidden in. A failure and a decision always show. */
  hiding(
    type: StepEvent['type'] | 'start',
    constraint: number | null,
    x: Var | null,
  ): CallView | undefined {
    if (type !== 'prune') return type === 'fail' ? undefined : this.callOf(constraint);
    const owner = this.ownerOf(x);
    return owner && (this.callOf(constraint) ?? owner);
  }
}

/** The value of a call's B in these domains, or of what stands in for it. Null while it is open. */
export function valueOfCall(
  { truth }: CallView,
  domains: readonly (readonly Range[])[],
): boolean | null {
  const valueOf = (x: Var): boolean | null => {
    const [[min, max]] = domains[x];
    return min === max ? min === 1 : null;
  };
  if (truth.kind === 'known') return truth.holds;
  if (truth.kind === 'reified') return valueOf(truth.b);
  const { decisive, parts, possibleParts } = truth;
  if (parts.some(({ variable, value }) => valueOf(variable) === value)) return decisive;
  const isRuledOut = ({ variable, value }: BooleanValue): boolean => valueOf(variable) === !value;
  return possibleParts.length > 0 && possibleParts.every(isRuledOut) ? !decisive : null;
}
