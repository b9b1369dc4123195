import { GLOBALS } from '../constraints/registry.ts';
import type { DomainOf, Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { type Range, rangesSize } from '../engine/ranges.ts';
import type { Phase } from '../engine/search/brancher.ts';
import { Search } from '../engine/search/search.ts';
import { type Expression, isList, isReference } from '../flatzinc/model.ts';
import { postConstraint, type PostedGlobal } from '../flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../run.ts';
import type { Execution } from '../session/execution.ts';
import type { Assignment } from './findings.ts';

/** `none`: there is no such assignment. `unknown`: time ran out. */
type Outcome = Assignment | 'none' | 'unknown';

/** Up to so many assignments are simply tried, which trusts nothing but the ground definition. */
const MAX_ENUMERATED = 5000;
/** A prime, so that striding through a larger space by its powers still meets every assignment. */
const STRIDE = 2_654_435_761n;
const WORK_PER_CLOCK_LOOK = 64;

/** Looks for an assignment that makes one global true, or false, whatever the other constraints. */
export class AssignmentFinder {
  readonly scope: readonly Var[];

  constructor(
    private readonly execution: Execution,
    readonly posted: PostedGlobal,
  ) {
    this.scope = [...new Set(posted.global.scope)];
  }

  find(domainOf: DomainOf, sought: boolean, deadline: number): Outcome {
    const domains = this.scope.map(domainOf);
    const total = domains.reduce((product, domain) => product * BigInt(rangesSize(domain)), 1n);
    // The user's own propagators are what is being judged, so they cannot serve as the judge.
    const isTrusted = GLOBALS.includes(this.posted.definition);
    return total > MAX_ENUMERATED && isTrusted
      ? this.search(domainOf, sought, deadline)
      : this.enumerate(domains, total, sought, deadline);
  }

  private enumerate(
    domains: readonly (readonly Range[])[],
    total: bigint,
    sought: boolean,
    deadline: number,
  ): Outcome {
    const sizes = domains.map((domain) => BigInt(rangesSize(domain)));
    const stride = total > MAX_ENUMERATED ? STRIDE ** BigInt(domains.length) % total : 1n;
    const assignment = new Map<Var, number>();
    const valueOf = (x: Var): number => assignment.get(x) as number;
    for (let tried = 0n, index = 0n; tried < total; tried++, index = (index + stride) % total) {
      let digits = index;
      this.scope.forEach((x, i) => {
        assignment.set(x, valueAt(domains[i], Number(digits % sizes[i])));
        digits /= sizes[i];
      });
      if (this.posted.global.holds(valueOf) === sought) return assignment;
      if (total > MAX_ENUMERATED && performance.now() > deadline) return 'unknown';
    }
    return 'none';
  }

  /** Posts the constraint or its negation alone, on an engine of its own. */
  private search(domainOf: DomainOf, sought: boolean, deadline: number): Outcome {
    const { loaded, posted: model } = this.execution;
    const { constraint, definition, mode } = this.posted;
    const engine = new Engine();
    const copies = new Map<Var, Var>();
    const copyOf = (x: Var): Var => {
      if (!copies.has(x)) copies.set(x, engine.addVariable(domainOf(x)));
      return copies.get(x) as Var;
    };
    const copy = (argument: Expression): Expression => {
      if (isList(argument)) return argument.map(copy);
      if (!isReference(argument)) return argument;
      return { variable: copyOf(model.variables[argument.variable]) };
    };
    const { args } = loaded.flat.constraints[constraint];
    const operands = (mode === 'posted' ? args : args.slice(0, -1)).map(copy);
    const variables = this.scope.map(copyOf);
    const name = `${definition.predicate}_reif`;
    postConstraint(engine, { name, args: [...operands, sought] }, DEFAULT_SETTINGS);

    const phase: Phase = { variables, variableChoice: 'first_fail', valueChoice: 'indomain_min' };
    const search = new Search(engine, { branching: [phase], objective: null, outputs: variables });
    do {
      const progress = search.advance(WORK_PER_CLOCK_LOOK);
      if (progress === 'done') return 'none';
      if (progress === 'solution') {
        return new Map(this.scope.map((x, i) => [x, engine.min(variables[i])]));
      }
    } while (performance.now() < deadline);
    return 'unknown';
  }
}

/** The value at a position, from 0, in a domain. */
function valueAt(domain: readonly Range[], position: number): number {
  let range = 0;
  for (; position > domain[range][1] - domain[range][0]; range++) {
    position -= domain[range][1] - domain[range][0] + 1;
  }
  return domain[range][0] + position;
}
