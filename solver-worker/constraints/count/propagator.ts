import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import {
  LINEAR_TIME,
  ON_BOUNDS,
  ON_CHANGE,
  ON_FIX,
  ON_MAX,
  ON_MIN,
  Propagator,
} from '../../engine/propagator.ts';
import {
  type Explanation,
  NO_VARIABLE,
  type Past,
  type Premises,
  type Reason,
} from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { type Counting, explainCount } from './counting.ts';
import type { ValueSet } from './value-set.ts';

const LIMIT_EVENTS = {
  '=': ON_BOUNDS,
  '!=': ON_FIX,
  '<': ON_MAX,
  '<=': ON_MAX,
  '>': ON_MIN,
  '>=': ON_MIN,
} as const;

/** The rules, as the detail of a reason. */
const RAISE_LIMIT = 0;
const LOWER_LIMIT = 1;
const NO_MORE = 2;
const ALL_NEEDED = 3;
const AVOID_COUNT = 4;
const AVOID_LIMIT = 5;

/** The count lies between the sure and the possible occurrences: domain consistent. */
export class Count extends Propagator implements Reason {
  /** Those known to be in or out of the set are swapped past the first cell's count. */
  private readonly variables: Int32Array;
  private readonly undecided: Cell;
  private readonly sure: Cell;
  /** Whether the limit bounds the count from above, and from below; `!=` does neither. */
  private readonly isCeiling: boolean;
  private readonly isFloor: boolean;
  /** 1 for the strict comparisons, else 0. */
  private readonly gap: number;
  /** At hand, since a model may run thousands of these. `set` is null if it is just `value`. */
  private readonly limit: Var;
  private readonly value: number;
  private readonly set: ValueSet | null;
  /** For the usual count, of a few values against a bound. */
  readonly recall?: Reason['recall'];

  constructor(
    engine: Engine,
    private readonly counting: Counting,
  ) {
    const { counted, sought, comparison, limit } = counting;
    super(engine, [...counted, limit], LINEAR_TIME, true);
    this.variables = Int32Array.from(counted);
    this.undecided = engine.trail.allocate(1, counted.length);
    this.sure = engine.trail.allocate(1, 0);
    this.isCeiling = comparison === '=' || comparison.startsWith('<');
    this.isFloor = comparison === '=' || comparison.startsWith('>');
    this.gap = comparison === '<' || comparison === '>' ? 1 : 0;
    this.limit = limit;
    this.value = sought.first;
    this.set = sought.isSingle ? null : sought;
    if (sought.isNarrow && comparison !== '!=') this.recall = this.recallCount;
  }

  attach(): void {
    const { counted, sought, comparison, limit } = this.counting;
    const onlyFixingCounts = this.isCeiling && !this.isFloor && sought.isSingle;
    this.wakeOn(onlyFixingCounts ? ON_FIX : ON_CHANGE, counted);
    this.wakeOn(LIMIT_EVENTS[comparison], [limit]);
  }

  propagate(): boolean {
    const { engine, variables, isCeiling, isFloor, gap, limit, value, set } = this;
    let undecided = engine.trail.get(this.undecided);
    let sure = engine.trail.get(this.sure);
    for (let i = undecided - 1; i >= 0; i--) {
      const x = variables[i];
      if (set === null ? engine.contains(x, value) : set.canBeInside(engine, x)) {
        if (set === null ? !engine.isFixed(x) : set.canBeOutside(engine, x)) continue;
        sure++;
      }
      variables[i] = variables[--undecided];
      variables[undecided] = x;
    }
    engine.trail.set(this.undecided, undecided);
    engine.trail.set(this.sure, sure);

    const possible = sure + undecided;
    if (isCeiling) {
      if (!engine.setMin(limit, sure + gap, this, RAISE_LIMIT)) return false;
      if (engine.max(limit) === sure + gap) return this.settle(undecided, false, NO_MORE);
      if (!isFloor) return engine.min(limit) < possible + gap || this.retire();
    }
    if (!isFloor) return this.differ(sure, undecided);
    if (!engine.setMax(limit, possible - gap, this, LOWER_LIMIT)) return false;
    if (engine.min(limit) === possible - gap) return this.settle(undecided, true, ALL_NEEDED);
    if (!isCeiling) return engine.max(limit) > sure - gap || this.retire();
    // A hole in the limit can bring its maximum down to what is sure.
    return engine.max(limit) > sure || this.settle(undecided, false, NO_MORE);
  }

  explain(why: Premises, rule: number): Explanation {
    const { engine, counting, gap } = this;
    const { counted, sought, limit } = counting;
    const decided = [...this.variables.subarray(engine.trail.get(this.undecided))];
    const sure = decided.filter((x) => sought.canBeInside(engine, x));
    const excluded = decided.filter((x) => !sought.canBeInside(engine, x));
    const possible = counted.length - excluded.length;
    switch (rule) {
      case RAISE_LIMIT:
        return explainCount(why, counting, { sure });
      case LOWER_LIMIT:
        return explainCount(why, counting, { excluded });
      case NO_MORE:
        return explainCount(why, counting, { sure, limitWithin: [[-Infinity, sure.length + gap]] });
      case ALL_NEEDED:
        return explainCount(why, counting, { excluded, limitWithin: [[possible - gap, Infinity]] });
      case AVOID_COUNT:
        return explainCount(why, counting, { sure, excluded });
      default:
        return explainCount(why, counting, { sure, excluded, limitWithin: engine.ranges(limit) });
    }
  }

  private recallCount(past: Past, rule: number): void {
    const { limit, gap } = this;
    const { counted, sought } = this.counting;
    const restsOnSure = rule === RAISE_LIMIT || rule === NO_MORE;
    let bound = past.value;
    if (rule === NO_MORE) past.atMost(limit, (bound = past.max(limit)));
    if (rule === ALL_NEEDED) past.atLeast(limit, (bound = past.min(limit)));
    const settled = rule === NO_MORE || rule === ALL_NEEDED ? past.pruned : NO_VARIABLE;
    const needed = restsOnSure ? bound - gap : counted.length - bound - gap;
    sought.recallOnSide(past, counted, restsOnSure, needed, settled);
  }

  /** Nothing follows from `!=` until all but one of the variables are decided. */
  private differ(sure: number, undecided: number): boolean {
    const { engine, limit } = this;
    if (undecided === 0) return engine.remove(limit, sure, this, AVOID_COUNT) && this.retire();
    if (!engine.isFixed(limit)) return true;
    const missing = engine.min(limit) - sure;
    if (missing < 0 || missing > undecided) return this.retire();
    return undecided > 1 || this.settle(undecided, missing === 0, AVOID_LIMIT);
  }

  /** Puts every undecided variable inside the set, or every one outside. */
  private settle(undecided: number, inside: boolean, rule: number): boolean {
    const { engine, variables } = this;
    const { sought } = this.counting;
    for (let i = 0; i < undecided; i++) {
      const survived = inside
        ? sought.keepInside(engine, variables[i], this, rule)
        : sought.keepOutside(engine, variables[i], this, rule);
      if (!survived) return false;
    }
    return this.retire();
  }
}
