import type { Var } from '../engine/domains.ts';
import { type Expression, isList, isReference } from '../flatzinc/model.ts';
import type { Execution } from '../session/execution.ts';
import type { ModelView } from '../session/model-view.ts';
import type { Offset } from '../session/shape.ts';

/** The variables in `plus`, less those in `minus`, compared with `constant`. */
export interface Difference {
  readonly constraint: number;
  readonly relation: 'eq' | 'le' | 'ne';
  readonly plus: readonly Var[];
  readonly minus: readonly Var[];
  readonly constant: number;
}

const COMPARISON = /^int_(lin_)?(eq|le|lt|ne)$/;

/** What shapes are recognised from. */
export class Structure {
  readonly model: ModelView;
  readonly differences: readonly Difference[];
  /** The variables that are another plus a constant, each with the constraint that says so. */
  readonly offsets = new Map<Var, Offset & { readonly constraint: number }>();

  constructor(readonly execution: Execution) {
    this.model = execution.model;
    this.differences = this.model.constraints.flatMap((_, c) => this.differenceOf(c) ?? []);
    for (const { constraint, relation, plus, minus, constant } of this.differences) {
      if (relation !== 'eq' || plus.length !== 1 || minus.length !== 1) continue;
      const [a, b] = [plus[0], minus[0]];
      if (this.isDeclared(a) === this.isDeclared(b)) continue;
      if (this.isDeclared(b)) this.offsets.set(a, { base: b, by: constant, constraint });
      else this.offsets.set(b, { base: a, by: -constant, constraint });
    }
  }

  isDeclared(x: Var): boolean {
    return this.model.variables[x].origin === 'declared';
  }

  /** Its value, if it has but one from the start. */
  fixedValue(x: Var): number | null {
    const { domain } = this.model.variables[x];
    return domain.length === 1 && domain[0][0] === domain[0][1] ? domain[0][0] : null;
  }

  /** The first argument that lists a variable. A constant in it is given as `{ value }`. */
  listOf(constraint: number): (Var | { readonly value: number })[] {
    const list = this.execution.loaded.flat.constraints[constraint].args
      .filter(isList)
      .find((elements) => elements.some(isReference));
    return (list ?? []).map((element) => this.variableOf(element) ?? { value: Number(element) });
  }

  private variableOf(element: Expression): Var | null {
    return isReference(element) ? this.execution.posted.variables[element.variable] : null;
  }

  private differenceOf(constraint: number): Difference | null {
    const { name, args } = this.execution.loaded.flat.constraints[constraint];
    const [, isLinear, written] = COMPARISON.exec(name) ?? [];
    if (written === undefined) return null;
    const [factors, terms, bound] = isLinear ? args : [[1, -1], args, 0];
    if (!isList(factors) || !isList(terms) || typeof bound !== 'number') return null;
    const [plus, minus]: Var[][] = [[], []];
    let constant = written === 'lt' ? bound - 1 : bound;
    for (const [i, term] of terms.entries()) {
      const [x, factor] = [this.variableOf(term), Number(factors[i])];
      if (x === null) constant -= factor * Number(term);
      else if (Math.abs(factor) === 1) (factor > 0 ? plus : minus).push(x);
      else return null;
    }
    const relation = written === 'eq' || written === 'ne' ? written : 'le';
    return { constraint, relation, plus, minus, constant };
  }
}
