import { HallComponents } from '../../algorithms/hall-components.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, ON_MIN, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { MostValues } from './most-values.ts';
import { CrowdReasons } from './reasons.ts';

/**
 * nvalue(variables) >= limit + offset, domain consistent. Taking any one value costs a matching at
 * most one edge, so values go only when a maximum matching is just large enough: the variables
 * outside the crowd must then leave its values alone, and be all different.
 */
export class AtLeastNValue extends Propagator {
  private readonly most: MostValues;
  private readonly components: HallComponents;
  private readonly outsiders: Int32Array;

  private readonly reasons: CrowdReasons;
  private readonly outOfReach: Reason = { explain: (why) => this.reasons.outOfReach(why) };
  private readonly greatest: Reason = { explain: (why) => this.reasons.greatest(why) };
  private readonly spokenFor: Reason = {
    explain: (why, owner) => this.reasons.spokenFor(why, owner),
  };

  constructor(
    engine: Engine,
    private readonly limit: Var,
    variables: readonly Var[],
    private readonly offset: number = 0,
    isExact: boolean = false,
  ) {
    super(engine, [limit, ...variables], SUPERLINEAR_TIME, true);
    const most = (this.most = new MostValues(engine, variables));
    this.components = new HallComponents(engine, most.variables, most.matching, (position, owner) =>
      this.prune(position, owner),
    );
    this.outsiders = new Int32Array(most.variables.length);
    this.reasons = new CrowdReasons(most, limit, offset, isExact);
  }

  attach(): void {
    this.wakeOn(ON_MIN, [this.limit]);
    this.wakeOn(ON_CHANGE, this.most.variables);
  }

  propagate(): boolean {
    const { engine, most, limit, offset } = this;
    const reachable = most.compute() - offset;
    if (reachable > engine.min(limit) && reachable >= engine.max(limit)) return true;
    most.findCrowd();
    if (reachable < engine.min(limit)) return engine.fail(this.outOfReach);
    if (!engine.setMax(limit, reachable, this.greatest)) return false;
    return reachable > engine.min(limit) || this.pruneOutsiders();
  }

  private pruneOutsiders(): boolean {
    const { most, outsiders } = this;
    const { variables, matching, crowd, crowdSize, isInCrowd } = most;
    let count = 0;
    for (let position = 0; position < variables.length; position++) {
      if (isInCrowd[position] === 1) continue;
      outsiders[count++] = position;
      // The crowd starts with its unmatched members.
      for (let i = variables.length - matching.size; i < crowdSize; i++) {
        if (!this.prune(position, crowd[i])) return false;
      }
    }
    return count === 0 || this.components.pruneAcross(outsiders, count, count);
  }

  private prune(position: number, owner: number): boolean {
    const { engine, most } = this;
    return engine.remove(
      most.variables[position],
      most.matching.valueAt(owner),
      this.spokenFor,
      owner,
    );
  }
}
