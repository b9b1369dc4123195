import { type Atom, excludedBy, negate } from '../../engine/atoms.ts';
import type { Var } from '../../engine/domains.ts';
import type { Branch } from '../../engine/observer.ts';
import { intersectRanges, type Range, subtractRanges } from '../../engine/ranges.ts';
import { scheduleOf, type Search } from '../../engine/search/search.ts';
import { ROOT, Waypoints } from '../../engine/search/waypoints.ts';
import { learningOf } from '../../run.ts';
import { type Execution, SLICE_BUDGET, variableNamed } from '../../session/execution.ts';
import type { ModelView } from '../../session/model-view.ts';
import type { Milestone } from '../../session/survey.ts';
import { digestWith, type Leg, type RunPlace } from './place.ts';

/** A weaker engine may never get out of a branch that the path passes by. In nodes. */
const PATIENCE_FACTOR = 10;
const LEAST_PATIENCE = 20_000;

/** What a leg of a path rules out. The variable is null if this model has none of that name. */
export interface Restriction {
  readonly variable: Var | null;
  readonly excluded: readonly Range[];
}

export function restrictionsOf({ path }: RunPlace, model: ModelView): Restriction[] {
  return path.map(([name, relation, first, last = first]) => {
    const [value, through] = first <= last ? [first, last] : [last, first];
    const excluded = excludedBy({ variable: 0, relation, value, through });
    return { variable: variableNamed(model, name), excluded };
  });
}

export function holds(
  { variable, excluded }: Restriction,
  domainOf: (x: Var) => readonly Range[],
): boolean {
  return variable !== null && intersectRanges(domainOf(variable), excluded).length === 0;
}

/** How much of the path lies behind a node. */
interface Headway {
  readonly legs: number;
  /** The decisions below the last leg. */
  readonly decisions: number;
  readonly digest: number;
}

type Turn = Headway | 'other-branch' | 'astray';

/**
 * Runs without a trace, and follows a place's path through the search. Another engine may have no
 * need of some decisions, or need more of them to rule out the same values; it is still on the path.
 */
export class Scout {
  /** The deepest node on the path so far. */
  deepest: Milestone = { kind: 'node', number: 1, waypoint: ROOT };
  /** Whether that is the path's end. */
  hasArrived = false;

  private isOver = false;
  private deepestDepth = 0;
  /** By depth, for the open nodes that are on the path. */
  private readonly headway: Headway[] = [{ legs: 0, decisions: 0, digest: 0 }];
  /** The pass in which the search took a first branch whose second is on the path. */
  private waitingIn = -1;
  private readonly restrictions: readonly Restriction[];
  private readonly waypoints = new Waypoints();
  /** The pass in which the path was taken, if this search has passes at all. */
  private readonly pass: number;
  /** In a search that learns, the depth at which each leg ends. */
  private readonly legEnds: readonly number[] | null;

  constructor(
    private readonly execution: Execution,
    private readonly place: RunPlace,
  ) {
    const { engine, posted, model, spec } = execution;
    this.restrictions = restrictionsOf(place, model);
    const learns = learningOf(spec.settings) !== 'off';
    const restarts = scheduleOf(engine, posted) !== null || learns;
    this.pass = restarts ? (place.restarts ?? 0) : 0;
    let depth = 0;
    const endOf = ([, , first, last = first]: Leg): number => (depth += Math.abs(last - first) + 1);
    this.legEnds = learns ? place.path.map(endOf) : null;
  }

  /** From 0 to 1, if this engine is the one that made the place. */
  get progress(): number {
    return Math.min(1, (this.execution.search?.nodes ?? 0) / this.place.node);
  }

  /** False if the deadline passes first. */
  advance(deadline: number): boolean {
    const { execution, place, waypoints } = this;
    const seeksEnd = place.event.type === 'done';
    try {
      while (!this.isOver) {
        const { search } = execution;
        if (search !== null) {
          if (search.nodes > PATIENCE_FACTOR * place.node + LEAST_PATIENCE) break;
          if (!seeksEnd) search.onDecision ??= (branch) => this.follow(search, branch);
          waypoints.note(execution.engine, search);
        }
        if (execution.advance(SLICE_BUDGET) === 'done') {
          if (seeksEnd && search !== null) this.arrive(search);
          break;
        }
        if (performance.now() > deadline) return false;
      }
    } catch {
      // The trace will meet the same error, and report it.
    }
    return true;
  }

  /** The engine still holds the domains of the new node's parent. */
  private follow(search: Search, branch: Branch): void {
    if (this.isOver) return;
    const { headway } = this;
    const { depth, restarts, decision } = search;
    const isLastChance = restarts === this.pass;
    const isOffPath = depth > headway.length;
    // Below the last leg, only the digest at the end can tell which branch is the right one.
    const undoesLeg = branch === 'second' && headway[depth]?.decisions === 0;
    const hasLeft = isOffPath ? this.waitingIn !== restarts : undoesLeg;
    this.isOver = restarts > this.pass || (isLastChance && hasLeft);
    if (this.isOver || isOffPath) return;

    headway.length = depth;
    const next = this.legEnds
      ? this.retrace(headway[depth - 1], search, this.legEnds)
      : this.headwayAfter(headway[depth - 1], decision);
    this.waitingIn = next === 'other-branch' ? restarts : -1;
    if (next === 'other-branch') return;
    if (next === 'astray') {
      this.isOver = isLastChance;
      return;
    }
    headway.push(next);
    if (isLastChance && this.isEnd(next, decision)) this.arrive(search);
    else if (next.decisions === 0 && depth >= this.deepestDepth) this.mark(search);
  }

  /** A backjump may put any atom in the place of a first branch, so only the very same will do. */
  private retrace(above: Headway, { decision, depth }: Search, legEnds: readonly number[]): Turn {
    const legs = legEnds.findIndex((end) => depth <= end);
    if (legs < 0) return this.belowLegs(above, decision);
    const [, relation, first, last = first] = this.place.path[legs];
    const isSame =
      decision.variable === this.restrictions[legs].variable &&
      decision.relation === relation &&
      decision.value === last - Math.sign(last - first) * (legEnds[legs] - depth);
    return isSame ? { ...above, legs } : 'other-branch';
  }

  private belowLegs(above: Headway, { variable, relation, value }: Atom): Turn {
    if (this.place.below === undefined) return 'astray';
    const { name } = this.execution.model.variables[variable];
    const digest = digestWith(above.digest, [name, relation, value]);
    return { legs: this.restrictions.length, decisions: above.decisions + 1, digest };
  }

  private headwayAfter(above: Headway, decision: Atom): Turn {
    const { restrictions } = this;
    const { engine } = this.execution;
    const { variable, relation } = decision;
    let { legs } = above;
    while (legs < restrictions.length && holds(restrictions[legs], (x) => engine.ranges(x))) legs++;
    if (legs === restrictions.length) return this.belowLegs(above, decision);
    let allowed = engine.ranges(variable);
    const allows = (atom: Atom): boolean => intersectRanges(allowed, excludedBy(atom)).length === 0;
    for (let leg = legs; restrictions[leg]?.variable === variable; leg++) {
      allowed = subtractRanges(allowed, restrictions[leg].excluded);
      if (allowed.length === 0) return 'astray';
      if (allows(decision)) return { ...above, legs };
      if (allows(negate(decision))) return 'other-branch';
    }
    if (restrictions[legs].variable !== variable) return 'astray';
    // A weaker engine must first try the values that the other had pruned.
    if (relation === '=') return 'other-branch';
    return relation === '!=' ? { ...above, legs } : 'astray';
  }

  private isEnd({ legs, decisions, digest }: Headway, decision: Atom): boolean {
    const { path, below } = this.place;
    if (below !== undefined) return decisions === below.decisions && digest === below.digest;
    const [, relation, value, last = value] = path[legs];
    return legs === path.length - 1 && decision.relation === relation && decision.value === last;
  }

  private mark({ nodes, depth }: Search): void {
    this.deepest = { kind: 'node', number: nodes, waypoint: this.waypoints.behind };
    this.deepestDepth = depth;
  }

  private arrive(search: Search): void {
    this.mark(search);
    this.hasArrived = this.isOver = true;
  }
}
