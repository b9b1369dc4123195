import { NO_VALUE } from '../../algorithms/common-value.ts';
import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import { HallComponents } from '../../algorithms/hall-components.ts';
import { Matching } from '../../algorithms/matching.ts';
import { ABSENT } from '../../algorithms/value-map.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Literals } from '../../engine/literals.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import { intersectRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainHallSet, hasMatching } from '../all-different/reasons.ts';
import type { ValueSet } from '../count/value-set.ts';

// A variable that can take an exempt value is in nobody's way, so only the others need a matching.

function exceptRefuter(variables: readonly Var[], exempt: ValueSet): Refuter {
  return {
    cost: 4 * variables.length ** 2,
    refutes: (domainOf) =>
      !hasMatching(
        variables
          .map(domainOf)
          .filter((domain) => intersectRanges(domain, exempt.ranges).length === 0),
      ),
  };
}

/** No value but an exempt one is taken twice: domain consistent, by matching and components. */
export class AllDifferentExcept extends Propagator implements Reason {
  private readonly refuter: Refuter;
  private readonly matching: Matching;
  private readonly components: HallComponents;
  /** Positions in the scope. Those whose value has been dealt with are swapped past `openCount`. */
  private readonly positions: Int32Array;
  private readonly openCount: Cell;
  /** The open positions, those that could be in a Hall set first. */
  private readonly members: Int32Array;
  private readonly taken: Reason = {
    explain: (why, taker) => {
      explainMinimally(why, this.refuter, (draft) => draft.bounds(taker));
      return { kind: 'value-taken', taker, value: this.engine.min(taker) };
    },
  };

  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly exempt: ValueSet,
  ) {
    super(engine, variables, SUPERLINEAR_TIME, true);
    this.refuter = exceptRefuter(variables, exempt);
    this.matching = new Matching(engine, variables);
    this.components = new HallComponents(engine, variables, this.matching, (position, owner) =>
      engine.remove(variables[position], this.matching.valueAt(owner), this, owner),
    );
    this.positions = Int32Array.from(variables.keys());
    this.openCount = engine.trail.allocate(1, variables.length);
    this.members = new Int32Array(variables.length);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, exempt, positions, members } = this;
    if (!this.removeTakenValues()) return false;
    const open = engine.trail.get(this.openCount);
    if (open <= 1) return this.retire();
    let confined = 0;
    for (let i = 0, back = open; i < open; i++) {
      const x = scope[positions[i]];
      const isConfined = engine.size(x) < open && !exempt.canBeInside(engine, x);
      members[isConfined ? confined++ : --back] = positions[i];
    }
    if (confined < 2) return true;
    const unmatched = this.matching.cover(members, confined);
    if (unmatched !== ABSENT) return engine.fail(this, unmatched);
    return this.components.pruneAcross(members, confined, open);
  }

  explain(why: Premises, position: number): Explanation {
    const { matching } = this;
    const kind = matching.isMatched(position) ? 'hall-set' : 'too-few-values';
    return explainHallSet(why, this.refuter, kind, matching.hallSet(position));
  }

  private removeTakenValues(): boolean {
    const { engine, scope, exempt, positions } = this;
    let open = engine.trail.get(this.openCount);
    for (let i = 0; i < open; i++) {
      const position = positions[i];
      const taker = scope[position];
      if (!engine.isFixed(taker)) continue;
      positions[i] = positions[--open];
      positions[open] = position;
      const others = exempt.canBeInside(engine, taker) ? 0 : open;
      for (let j = 0; j < others; j++) {
        const x = scope[positions[j]];
        if (!engine.remove(x, engine.min(taker), this.taken, taker)) return false;
        if (j < i && engine.isFixed(x)) i = j;
      }
      i--;
    }
    engine.trail.set(this.openCount, open);
    return true;
  }
}

/** Complete: exempt values and a matching of the rest are the witness, and a Hall set the proof. */
export class NoMatchingExcept implements Check {
  private readonly matching: Matching;
  private readonly confined: Int32Array;
  private readonly example: Int32Array;
  private unmatched = ABSENT;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    private readonly exempt: ValueSet,
  ) {
    this.matching = new Matching(domains, variables);
    this.confined = new Int32Array(variables.length);
    this.example = new Int32Array(variables.length);
  }

  run(watches: Literals): boolean {
    const { domains, variables, exempt, matching, confined, example } = this;
    let count = 0;
    for (let i = 0; i < variables.length; i++) {
      example[i] = exempt.leastInside(domains, variables[i]);
      if (example[i] === NO_VALUE) confined[count++] = i;
    }
    this.unmatched = matching.cover(confined, count);
    if (this.unmatched !== ABSENT) return true;
    for (let i = 0; i < count; i++) example[confined[i]] = matching.valueAt(confined[i]);
    for (let i = 0; i < variables.length; i++) watches.canEqual(variables[i], example[i]);
    return false;
  }

  explain(why: Premises): Explanation {
    const { variables, exempt, matching, unmatched } = this;
    if (unmatched === ABSENT)
      return { kind: 'except-example', scope: variables, example: [...this.example] };
    const refuter = exceptRefuter(variables, exempt);
    return explainHallSet(why, refuter, 'too-few-values', matching.hallSet(unmatched));
  }
}
