import { ModelError } from '../diagnostic.ts';
import { Engine } from '../engine/engine.ts';
import { Search } from '../engine/search/search.ts';
import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
} from '../flatzinc/model.ts';
import { postModel } from '../flatzinc/post.ts';
import { ENGINE_OPTIONS } from '../run.ts';
import type { Subset, Work } from './sets/oracle.ts';
import { type Posting, type Switch, variablesOf } from './switches.ts';

/** A constraint on more variables, or a variable in more flat constraints, is not worth trying. */
const MAX_SCOPE = 4;
const MAX_NEIGHBOURS = 200;
const EFFORT = 2000;

/** By flat variable. */
type Values = Int32Array;

/** A variable with all that is defined from it, and every flat constraint on any of those. */
interface Neighbourhood {
  readonly free: readonly number[];
  readonly constraints: readonly FlatConstraint[];
}

/**
 * Model rotation (Belov and Marques-Silva, 2011). If changing one variable mends the only broken
 * constraint of a conflict and breaks just one other, then that one is necessary too. A long cycle
 * of precedences so takes one search, and not one for each link.
 */
export class Rotation {
  private readonly occurrences: FlatConstraint[][];
  private readonly definitions = new Map<number, FlatConstraint>();
  private readonly defined = new Map<FlatConstraint, number>();
  private readonly tied = new Set<number>();
  /** The switches, by flat variable. */
  private readonly numbers = new Map<number, number>();

  constructor(
    private readonly flat: FlatModel,
    private readonly switches: readonly Switch[],
    private readonly posting: Posting,
  ) {
    this.occurrences = flat.variables.map(() => []);
    for (const constraint of flat.constraints) {
      for (const x of new Set(variablesOf(constraint))) this.occurrences[x].push(constraint);
      const result = constraint.annotations.find(({ name }) => name === 'defines_var')?.args[0];
      if (!isReference(result)) continue;
      this.definitions.set(result.variable, constraint);
      this.defined.set(constraint, result.variable);
    }
    // An alias is tied to its variable by no constraint, so neither may change.
    flat.variables.forEach(({ definition }, x) => {
      if (isReference(definition)) this.tied.add(x).add(definition.variable);
    });
    switches.forEach(({ b }, i) => isReference(b) && this.numbers.set(b.variable, i));
  }

  /** @param solution Of all of `set` but `missing`. */
  *from(solution: Values, set: Subset, missing: number, known: ReadonlySet<number>): Work<Subset> {
    const open = new Set(set.filter((member) => !known.has(member)));
    const found: number[] = [];
    const pending = [{ values: solution, broken: missing }];
    for (let next; (next = pending.pop());) {
      for (const x of this.scopeOf(next.broken)) {
        const near = this.around(x);
        if (near === null) continue;
        for (const y of new Set(near.constraints.flatMap(variablesOf))) {
          const other = this.numbers.get(y);
          if (other === undefined || !open.has(other)) continue;
          yield;
          const values = next.values.slice();
          values[this.variableOf(next.broken)] = 1;
          values[y] = 0;
          if (!this.mend(values, near, [this.variableOf(next.broken), y])) continue;
          open.delete(other);
          found.push(other);
          pending.push({ values, broken: other });
        }
      }
    }
    return found;
  }

  /** -1 for a B that the compiler has fixed. */
  private variableOf(member: number): number {
    const { b } = this.switches[member];
    return isReference(b) ? b.variable : -1;
  }

  /** The undefined variables that a member constrains; none if they are too many. */
  private scopeOf(member: number): number[] {
    const reached = new Set(this.occurrences[this.variableOf(member)]?.flatMap(variablesOf));
    const scope: number[] = [];
    for (const x of reached) {
      const definition = this.definitions.get(x);
      if (definition) for (const y of variablesOf(definition)) reached.add(y);
      else if (!this.numbers.has(x) && scope.push(x) > MAX_SCOPE) return [];
    }
    return scope;
  }

  private around(x: number): Neighbourhood | null {
    const free = new Set([x]);
    const constraints = new Set<FlatConstraint>();
    for (const y of free) {
      if (this.tied.has(y)) return null;
      for (const constraint of this.occurrences[y]) {
        if (constraints.add(constraint).size > MAX_NEIGHBOURS) return null;
        free.add(this.defined.get(constraint) ?? y);
      }
    }
    return { free: [...free], constraints: [...constraints] };
  }

  /** Gives the free variables new values under which every constraint holds again, if it can. */
  private mend(values: Values, near: Neighbourhood, flipped: readonly number[]): boolean {
    const { variables } = this.flat;
    if (flipped.some((b) => this.tied.has(b))) return false;
    const touched = new Set([...near.constraints, ...flipped.flatMap((b) => this.occurrences[b])]);
    const local = new Map(near.free.map((x, i) => [x, i]));
    const localise = (arg: Expression): Expression => {
      if (isList(arg)) return arg.map(localise);
      if (!isReference(arg)) return arg;
      const variable = local.get(arg.variable);
      if (variable !== undefined) return { variable };
      const value = values[arg.variable];
      return variables[arg.variable].type === 'bool' ? value === 1 : value;
    };
    const model: FlatModel = {
      variables: near.free.map((x) => variables[x]),
      constraints: [...touched].map((c) => ({ ...c, args: c.args.map(localise), annotations: [] })),
      outputs: [],
      solve: { goal: 'satisfy', annotations: [] },
    };
    try {
      const engine = new Engine(ENGINE_OPTIONS.fast);
      const posted = postModel(model, engine, this.posting.settings, this.posting.extraGlobals);
      if (new Search(engine, posted).advance(EFFORT) !== 'solution') return false;
      near.free.forEach((x, i) => (values[x] = engine.min(posted.variables[i])));
      return true;
    } catch (error) {
      // After an overflow the member is left to a proper check.
      if (error instanceof ModelError) return false;
      throw error;
    }
  }
}
